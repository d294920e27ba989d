export const ADDRESSING = 'http://www.w3.org/2005/08/addressing';

export const ENVELOPES = {
  '1.1': 'http://schemas.xmlsoap.org/soap/envelope/',
  '1.2': 'http://www.w3.org/2003/05/soap-envelope',
} as const;

export function isEnvelopeNamespace(uri: string): boolean {
  return uri === ENVELOPES['1.1'] || uri === ENVELOPES['1.2'];
}
