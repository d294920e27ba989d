export { SoapFault } from './fault';
export { soap } from './format';
export type { SoapOptions } from './options';
