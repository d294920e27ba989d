import { keyOf } from '@datacontract/xml';
import type { Operation } from '../code/model';
import { SourceError, type Warnings } from '../report';
import { attributeOf, childrenNamed, requiredAttribute, resolveName, type SourceElement } from '../source';
import type { Element, Service } from './components';
import { BUILT_IN_NAMESPACES } from './documents';
import type { Resolver } from './resolver';

function docOf(element: SourceElement): string[] {
  return childrenNamed(element, 'documentation').map((documentation) => documentation.allText());
}

/** A binding's own elements are in the namespace of its version of SOAP. */
function soapChild(element: SourceElement | undefined, name: string): SourceElement | undefined {
  return element?.children.find((child) => child.name === name && child.namespace !== element.namespace);
}

function referenceIn(element: SourceElement, key: string): string {
  return keyOf(resolveName(element, requiredAttribute(element, key)));
}

/** The operations of each port type, with the elements that are their bodies. */
export function servicesOf(
  definitions: readonly SourceElement[],
  resolver: Resolver,
  warnings: Warnings,
): Service[] {
  const named = (kind: string): Map<string, SourceElement> =>
    new Map(
      definitions.flatMap((root) =>
        childrenNamed(root, kind).map((element) => {
          const name = {
            name: requiredAttribute(element, 'name'),
            namespace: attributeOf(root, 'targetNamespace') ?? '',
          };
          return [keyOf(name), element] as const;
        }),
      ),
    );
  const messages = named('message');

  function bodyOf(use: SourceElement | undefined, bound?: SourceElement): Element | undefined {
    if (!use) return undefined;
    const message = messages.get(referenceIn(use, 'message'));
    if (!message)
      throw new SourceError(use.place, `the message "${attributeOf(use, 'message')}" is not defined`);
    const body = soapChild(bound, 'body');
    const chosen = body && attributeOf(body, 'parts')?.split(/\s+/);
    const parts = childrenNamed(message, 'part').filter(
      (part) => chosen?.includes(requiredAttribute(part, 'name')) ?? true,
    );
    if (parts.length === 0) return undefined;
    const reference = parts.length === 1 ? attributeOf(parts[0], 'element') : undefined;
    const name = reference === undefined ? undefined : resolveName(parts[0], reference);
    if (name && !BUILT_IN_NAMESPACES.includes(name.namespace)) return resolver.globalElement(name, parts[0]);
    warnings.add(
      message.place,
      "this message has no class, since it is not one element of the service's own",
    );
    return undefined;
  }

  function operationOf(operation: SourceElement, binding: SourceElement | undefined): Operation<Element> {
    const name = requiredAttribute(operation, 'name');
    const bound =
      binding && childrenNamed(binding, 'operation').find((one) => attributeOf(one, 'name') === name);
    const [input, output] = ['input', 'output'].map((kind) =>
      bodyOf(childrenNamed(operation, kind).at(0), bound && childrenNamed(bound, kind).at(0)),
    );
    const soap = soapChild(bound, 'operation');
    const addressed = childrenNamed(operation, 'input')
      .at(0)
      ?.attributes.find((one) => one.name === 'Action');
    const faults = childrenNamed(operation, 'fault').flatMap((fault) => bodyOf(fault) ?? []);
    return {
      name,
      doc: docOf(operation),
      action: (soap && attributeOf(soap, 'soapAction')) || addressed?.value,
      input,
      output,
      faults,
    };
  }

  const bindings = [...named('binding').values()];
  return [...named('portType')].map(([key, portType]) => {
    const binding = bindings.find((one) => referenceIn(one, 'type') === key);
    const operations = childrenNamed(portType, 'operation').map((operation) =>
      operationOf(operation, binding),
    );
    return { name: requiredAttribute(portType, 'name'), doc: docOf(portType), operations };
  });
}
