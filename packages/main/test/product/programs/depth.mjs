// Prints each verb that fails on a document as deep as the default limit admits. It needs a stack of its own.
import * as d from 'datacontract-ts';
import { binaryFormatter, protobuf } from 'datacontract-ts/binary';

const { t } = d;
const contract = (name, members, Base = Object, decorators = []) =>
  d.defineContract(class extends Base {}, { name, members, decorators });
const make = (Class, values) => Object.assign(new Class(), values);
const leaf = { order: 1, type: t.int32 };
const next = (type, ...decorators) => ({ order: 2, type, decorators });

const Link = contract('Link', { leaf, next: next(t.optional(() => Link)) });
const Tree = contract('Tree', { leaf, next: next(t.array(() => Tree)) });
const Flat = contract('Flat', {
  leaf,
  next: next(
    t.array(() => Flat),
    d.XmlElement(),
  ),
});
const Keyed = contract('Keyed', { leaf, next: next(t.record(() => Keyed)) });
const Base = contract('Base', { leaf }, Object, [d.KnownType(() => Sub, { tag: 9 })]);
const Sub = contract('Sub', { next: next(t.optional(Base)) }, Base);
const Choice = contract('Choice', { leaf, next: next(t.optional(t.choice({ more: () => Choice }))) });
const inContract = (Class, wrap = (inner) => inner, none = undefined) => [
  (leaf) => make(Class, { leaf, next: none }),
  (inner) => make(Class, { leaf: 0, next: wrap(inner) }),
];

const text = { xml: d.xml(), json: d.json() };
const dotnet = {
  dcs: d.xml({ dialect: 'DataContractSerializer' }),
  newtonsoft: d.json({ dialect: 'Newtonsoft.Json', assemblyName: 'A' }),
};
const all = { ...text, ...dotnet, protobuf: protobuf(), nrbf: binaryFormatter({ assemblyName: 'A' }) };

/** A type, the innermost value, what puts one more around a value, and the formats. */
const shapes = {
  members: [Link, ...inContract(Link), all],
  lists: [Tree, ...inContract(Tree, (inner) => [inner], []), all],
  'unwrapped lists': [Flat, ...inContract(Flat, (inner) => [inner], []), text],
  maps: [Keyed, ...inContract(Keyed, (a) => ({ a }), {}), all],
  subtypes: [Base, ...inContract(Sub), all],
  choices: [Choice, ...inContract(Choice, (value) => ({ kind: 'more', value })), text],
  'arrays in t.any': [t.any, (leaf) => leaf, (inner) => [inner], text],
  'objects in t.any': [t.any, (leaf) => leaf, (a) => ({ a }), text],
  'objects that look tagged': [t.any, (leaf) => leaf, (a) => ({ $type: 'Date', $value: a }), text],
  't.typed': [
    t.typed,
    (value) => ({ type: t.int32, value }),
    (inner) => ({ type: t.array(t.typed), value: [inner] }),
    text,
  ],
  nodes: [
    t.xmlNode,
    (leaf) => d.XmlNode.element('a', { children: [`${leaf}`] }),
    (inner) => d.XmlNode.element('a', { children: [inner] }),
    { xml: text.xml },
  ],
};

let checked = 0;
for (const [shape, [type, innermost, wrap, formats]] of Object.entries(shapes)) {
  const nested = (count, leaf) => Array.from({ length: count }).reduce(wrap, innermost(leaf));
  for (const [name, format] of Object.entries(formats)) {
    const write = (value) => d.serialize(value, format, { type });
    const check = (verb, work) => {
      try {
        if (!work()) throw new Error('the result is wrong');
        checked++;
      } catch (error) {
        console.log(`${shape}, ${name}, ${verb}: ${error.message.slice(-70)}`);
      }
    };
    const isPastLimit = (count) => {
      try {
        write(nested(count, 1));
      } catch (error) {
        return /raise limits.maxDepth/.test(error.message);
      }
    };
    const count = [1001, 1000, 999, 500, 499, 333, 332].find((count) => !isPastLimit(count));
    let document;
    check('write', () => (document = write(nested(count, 1))));
    if (!document) continue;
    check('read', () => `${write(d.deserialize(type, document, format))}` === `${document}`);
    check('validate', () => {
      for (const fault of d.validate(type, document, format)) throw fault;
      return true;
    });
    if (typeof document !== 'string') continue;
    const edited = nested(count, 2);
    check('patch', () => d.patch(document, edited, format, { type }) === write(edited));
    // As plain values, an envelope is a level of its own.
    if (name === 'json' && shape !== 'objects that look tagged')
      check('plain', () => write(d.fromPlain(type, d.toPlain(nested(count, 1), { type }))) === document);
  }
}
console.log(`${checked} passed`);
