import type { Dependencies } from '../activities/dependencies.js';
import type { Consumer } from './consumer.js';

export const messageConsumers: (dependencies: Dependencies) => Consumer[] = () => [];
