import { anyOf, Fault, minifierHint } from '@datacontract/core';
import { showElement, type XmlName } from '../names';

export function wrongRoot(expected: readonly XmlName[], found: XmlName): Fault {
  const namesake = expected.find(({ name }) => name === found.name);
  const wanted = namesake
    ? showElement(namesake, true)
    : anyOf([...new Set(expected.map((name) => showElement(name)))]);
  const cure = namesake
    ? 'set the namespace in @XmlRoot, or the option defaultNamespace'
    : 'set the name in @XmlRoot, or the option rootName';
  return new Fault(
    'wrong-root',
    `expected the root element ${wanted}, found ${showElement(found, !!namesake)}; ${cure}${namesake ? '' : minifierHint([found.name, expected[0].name])}`,
  );
}
