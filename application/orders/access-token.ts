export { accessTokenFor } from '../../providers/notifications/links.js';
