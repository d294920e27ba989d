import { XSD } from '@datacontract/dotnet';
import { escapeAttribute, XML, type XmlName } from '@datacontract/xml';

/** An element of XML Schema. An attribute that is undefined is left out. */
export interface Tag {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | XmlName | XmlName[] | undefined>>;
  readonly children: readonly Tag[];
}

export function tag(name: string, attributes: Tag['attributes'] = {}, ...children: Tag[]): Tag {
  return { name, attributes, children };
}

export function builtIn(name: string): XmlName {
  return { name, namespace: XSD };
}

/** The schema documents in the making: one for each namespace, as XML Schema demands. */
export class SchemaFiles {
  private readonly components = new Map<string, Tag[]>();
  private readonly taken = new Set<string>();

  /** The first file is that of `rootNamespace`. */
  constructor(rootNamespace: string) {
    this.components.set(rootNamespace, []);
  }

  /** Takes a name for a type or a group: `wanted`, or that with a number. */
  claim(wanted: XmlName, kind: 'type' | 'group' = 'type'): XmlName {
    const { namespace } = wanted;
    let { name } = wanted;
    for (let count = 2; this.taken.has(`${kind} ${name} ${namespace}`); count++) name = wanted.name + count;
    this.taken.add(`${kind} ${name} ${namespace}`);
    return { name, namespace };
  }

  define({ name, namespace }: XmlName, { name: kind, attributes, children }: Tag): void {
    if (!this.components.has(namespace)) this.components.set(namespace, []);
    this.components.get(namespace)?.push(tag(kind, { name, ...attributes }, ...children));
  }

  print(stem: string): { name: string; namespace: string; text: string }[] {
    const namespaces = [...this.components.keys()];
    const fileOf = (index: number): string => `${stem}${index === 0 ? '' : `.${index}`}.xsd`;
    return [...this.components].map(([namespace, components], index) => {
      const prefixes = new Map([[XSD, 'xs']]);
      const spell = (value: string | XmlName): string => {
        if (typeof value === 'string') return value;
        const other = namespaces.indexOf(value.namespace);
        const own = value.namespace === XML ? 'xml' : other === index ? 'tns' : `ns${other}`;
        if (!prefixes.has(value.namespace)) prefixes.set(value.namespace, value.namespace && own);
        return [prefixes.get(value.namespace), value.name].filter(Boolean).join(':');
      };
      const body = components.map((component) => printTag(component, spell, '  '));
      // Only the root's imports reach the types that nothing but xsi:type names.
      const imports = namespaces.flatMap((other, position) =>
        position !== index && (index === 0 || prefixes.has(other))
          ? printTag(
              tag('import', { namespace: other || undefined, schemaLocation: fileOf(position) }),
              spell,
              '  ',
            )
          : [],
      );
      const attributes = [
        ...[...prefixes]
          .filter(([uri]) => uri && uri !== XML)
          .map(([uri, prefix]) => [`xmlns:${prefix}`, uri]),
        ...(namespace
          ? [
              ['targetNamespace', namespace],
              ['elementFormDefault', 'qualified'],
            ]
          : []),
      ];
      const start = `<xs:schema${attributes.map(([name, value]) => ` ${name}="${escapeAttribute(value)}"`).join('')}>`;
      const lines = [
        '<?xml version="1.0" encoding="utf-8"?>',
        start,
        ...imports,
        ...body,
        '</xs:schema>',
        '',
      ];
      return { name: fileOf(index), namespace, text: lines.join('\n') };
    });
  }
}

function printTag(
  { name, attributes, children }: Tag,
  spell: (value: string | XmlName) => string,
  indent: string,
): string {
  const inTag = Object.entries(attributes)
    .map(([key, value]) =>
      value === undefined ? '' : ` ${key}="${escapeAttribute([value].flat().map(spell).join(' '))}"`,
    )
    .join('');
  if (children.length === 0) return `${indent}<xs:${name}${inTag}/>`;
  const content = children.map((child) => printTag(child, spell, `${indent}  `));
  return [`${indent}<xs:${name}${inTag}>`, ...content, `${indent}</xs:${name}>`].join('\n');
}
