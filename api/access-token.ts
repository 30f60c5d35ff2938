export { accessTokenFor } from '../providers/messages/links.js';
