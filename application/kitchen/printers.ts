import { sliceOf, type PageRequest } from '../../platform/page.js';
import { atLocation } from '../access.js';
import { useCase } from '../use-case.js';

export const checkPrinters = useCase(
  atLocation('run_service'),
  async ({ location }, { printers }, page: Partial<PageRequest>) => {
    const checks = location.stations.flatMap(({ id, printer }) =>
      printer ? [printers.faultOf(printer).then((fault) => ({ station: id, fault }))] : [],
    );
    return sliceOf(await Promise.all(checks), page);
  },
);
