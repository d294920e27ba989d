// Random contracts, each with an arbitrary of its values.
import {
  DateTime,
  DateTimeOffset,
  defineContract,
  KnownType,
  t,
  TimeSpan,
  XmlAttribute,
  XmlElement,
} from 'datacontract-ts';
import fc from 'fast-check';
import { Fraction } from '.';

/** Any text that XML 1.0 can hold, rich in what needs escaping. */
export const text = fc.string({
  unit: fc.oneof(
    fc.constantFrom(...'<>&"\'\r\n\t ]\\;#', ']]>', '&amp;', '\u0085', '\u2028'),
    fc
      .string({ unit: 'binary', minLength: 1, maxLength: 1 })
      .filter((unit) => unit >= ' ' && unit < '\ufffe'),
  ),
  maxLength: 8,
});
const ticks = fc.bigInt({ min: 10n ** 12n, max: 3155377000000000000n });
const offset = fc.integer({ min: -840, max: 840 });
const date = fc.date({ min: new Date('0001-01-01'), max: new Date('9999-12-31'), noInvalidDate: true });
const span = fc.bigInt({ min: -(2n ** 63n), max: 2n ** 63n - 1n }).map(TimeSpan.fromTicks);

const scalars = [
  [t.string, text],
  [t.boolean, fc.boolean()],
  [t.int8, fc.integer({ min: -128, max: 127 })],
  [t.uint32, fc.integer({ min: 0, max: 2 ** 32 - 1 })],
  [t.float, fc.float()],
  [
    t.double,
    fc.oneof(
      fc.double(),
      fc.integer().map((cents) => cents / 100),
    ),
  ],
  [t.int64, fc.bigInt({ min: -(2n ** 63n), max: 2n ** 63n - 1n })],
  [t.bigint, fc.bigInt()],
  [t.decimal, fc.stringMatching(/^-?(0|[1-9]\d{0,15})(\.\d{1,12})?$/)],
  [t.guid, fc.uuid()],
  [t.dateOnly, date.map((day) => day.toISOString().slice(0, 10))],
  [t.bytes, fc.uint8Array()],
  [t.hexBinary, fc.uint8Array()],
  [Date, date],
  [TimeSpan, span],
  [t.ticks, span],
  [
    DateTime,
    fc
      .tuple(ticks, fc.oneof(offset, fc.constantFrom('utc', undefined)))
      .map((args) => DateTime.fromTicks(...args)),
  ],
  [DateTimeOffset, fc.tuple(ticks, offset).map((args) => DateTimeOffset.fromTicks(...args))],
  [t.enum(['a', 'b c', '<']), fc.constantFrom('a', 'b c', '<')],
  [t.flags({ A: 1, B: 2, C: 4 }), fc.integer({ min: 0, max: 7 })],
  [t.literal('a<'), fc.constant('a<')],
  [t.union(t.literal(1), t.literal(true), t.literal('x')), fc.constantFrom(1, true, 'x')],
  [
    t.union(t.int8, t.restrict(t.string, { pattern: /^x/ })),
    fc.oneof(
      fc.nat(127),
      text.map((rest) => `x${rest}`),
    ),
  ],
  [t.enum({ A: 1, B: 2.5 }, { by: 'value', fallback: 1 }), fc.constantFrom(1, 2.5)],
  [t.enum({ A: 1, B: 2 }, { by: 'name', name: 'Named' }), fc.constantFrom(1, 2)],
  [t.restrict(t.string, { maxLength: 24, check: () => undefined }), text],
  [t.restrict(t.string, { minLength: 1, lenient: true }), text.filter(Boolean)],
  [t.restrict(t.int32, { minimum: 1, exclusiveMaximum: 100 }), fc.integer({ min: 1, max: 99 })],
  [t.restrict(t.decimal, { minimum: '-1.5', fractionDigits: 2 }), fc.constantFrom('-1.50', '0', '12.3')],
  [Fraction, fc.bigInt().map((numer) => Fraction.fromString(`${numer}/3`))],
].map(([type, values]) => ({ type, values, isText: true }));

const record = (values) =>
  fc.dictionary(fc.oneof(text, fc.constantFrom('__proto__', '$type', '$ref')), values, {
    maxKeys: 3,
    noNullPrototype: true,
  });
const list = (values) => fc.array(values, { maxLength: 3 });
const { anyValue } = fc.letrec((tie) => ({
  anyValue: fc.oneof(
    { maxDepth: 2 },
    fc.oneof(text, fc.double(), fc.integer(), fc.bigInt(), date, span, fc.constant(null)),
    list(tie('anyValue')),
    record(tie('anyValue')),
  ),
}));
const namespace = fc.constantFrom(undefined, undefined, '', 'urn:a', 'urn:b&"');
let classes = 0;

function definitionsOf(members, id) {
  const definitions = members.map(({ kind, name, placement, memberNamespace }, index) => {
    const isAttribute = placement === 'attribute' && kind.isText;
    const decorators =
      isAttribute || placement === 'element'
        ? [(isAttribute ? XmlAttribute : XmlElement)({ namespace: memberNamespace })]
        : [];
    return [`m${id}_${index}`, { type: kind.type, name: `${name}${id}_${index}`, decorators }];
  });
  return {
    members: Object.fromEntries(definitions),
    fields: Object.fromEntries(definitions.map(([key], index) => [key, members[index].kind.values])),
  };
}

function classOf(Base, given, options, usesFactory, more = {}) {
  const Class = class extends Base {};
  const id = classes++;
  const { members, fields } = definitionsOf(given, id);
  const factory = usesFactory ? (values) => Object.freeze(Object.assign(new Class(), values)) : undefined;
  defineContract(Class, { ...options, name: `C${id}`, members: { ...members, ...more }, factory });
  return { Class, fields };
}

const instances = (Class, fields) => fc.record(fields).map((values) => Object.assign(new Class(), values));
const tagOf = (value) => ({ kind: { type: t.literal(value), decorators: [XmlAttribute()] } });

/** `style` says how a document tells the subtype. */
function contractOf([baseMembers, subMembers, baseNamespace, subNamespace, usesFactory, style]) {
  const isTagged = style === 'tag';
  const options = { namespace: baseNamespace, ...(isTagged && { discriminatorKey: 'kind', abstract: true }) };
  const base = classOf(class {}, baseMembers, options, usesFactory);
  const sub = classOf(
    base.Class,
    subMembers,
    { namespace: subNamespace },
    usesFactory,
    isTagged && tagOf('sub'),
  );
  KnownType(sub.Class, { fallback: style === 'fallback' })(base.Class);
  const subs = instances(sub.Class, {
    ...base.fields,
    ...sub.fields,
    ...(isTagged && { kind: fc.constant('sub') }),
  });
  return { type: base.Class, values: isTagged ? subs : fc.oneof(instances(base.Class, base.fields), subs) };
}

/** The declarations that describe plain objects, unions and views. */
function everydayOf([style, first, second]) {
  const [id, other] = [classes++, classes++];
  const [a, b] = [definitionsOf(first, id), definitionsOf(second, other)];
  const record = (fields, options?) => fc.record(fields, options).map((values) => ({ ...values }));
  const object = (members, name = `O${id}`) => t.object(members, { name });
  if (style === 'partial') {
    const { Class, fields } = classOf(
      class {},
      first.map((one) => ({ ...one, placement: 'default' })),
      {},
      true,
    );
    return { type: t.partial(Class), values: record(fields, { requiredKeys: [] }) };
  }
  if (style === 'flatten') {
    const { Class, fields } = classOf(class {}, second, {}, true);
    return {
      type: object({ ...a.members, inner: { type: Class, flatten: true } }),
      values: record({ ...a.fields, inner: instances(Class, fields) }),
    };
  }
  if (style === 'views') {
    const unseen = {
      hidden: { type: t.string, groups: ['admin'] },
      secret: { type: t.optional(t.string), only: 'read' },
      computed: { type: t.optional(t.string), only: 'write' },
    };
    return { type: object({ ...a.members, ...unseen }), values: record(a.fields) };
  }
  const [marks, fields] =
    style === 'tags'
      ? [
          [tagOf('a'), tagOf('b')],
          [{ kind: fc.constant('a') }, { kind: fc.constant('b') }],
        ]
      : [
          [{ left: t.int8 }, { right: t.boolean }],
          [{ left: fc.nat(9) }, { right: fc.boolean() }],
        ];
  return {
    type: t.union(
      object({ ...a.members, ...marks[0] }),
      object({ ...b.members, ...marks[1] }, `O${other}`),
      t.int32,
      t.string,
    ),
    values: fc.oneof(
      record({ ...a.fields, ...fields[0] }),
      record({ ...b.fields, ...fields[1] }),
      fc.nat(9),
      fc.constantFrom('7', 'x', ''),
    ),
  };
}

const kindWith = (name) =>
  fc.letrec((tie) => {
    const scalar = fc.constantFrom(...scalars);
    // A nil or an absent element cannot tell "no list" from an empty flat one, nor stand for a choice.
    const mayBeNothing = fc.oneof(scalar, tie('contract'));
    const slot = fc.oneof(
      { arbitrary: tie('kind'), weight: 3 },
      mayBeNothing.map((inner) => ({
        ...inner,
        type: t.optional(inner.type),
        values: fc.option(inner.values, { nil: undefined }),
      })),
      mayBeNothing.map((inner) => ({
        ...inner,
        type: t.nullable(inner.type),
        values: fc.option(inner.values),
      })),
    );
    const members = fc.array(
      fc.record({
        kind: slot,
        name,
        placement: fc.constantFrom('attribute', 'element', 'default'),
        memberNamespace: namespace,
      }),
      { maxLength: 3 },
    );
    const style = fc.constantFrom('name', 'name', 'tag', 'fallback');
    const hierarchy = fc.tuple(members, members, namespace, namespace, fc.boolean(), style).map(contractOf);
    const choiceOf = ([a, b]) => {
      const [first, second] = [`a${classes++}`, `b ${classes++}`];
      const chosen = (name, { values }) => values.map((value) => ({ kind: name, value }));
      return {
        type: t.choice({ [first]: a.type, [second]: b.type }),
        values: fc.oneof(chosen(first, a), chosen(second, b)),
      };
    };
    const mapOf = ([key, value]) => ({
      type: t.map(key.type, value.type),
      values: fc
        .array(fc.tuple(key.values, value.values), { maxLength: 1 })
        .map((entries) => new Map(entries)),
    });
    return {
      contract: fc.oneof({ maxDepth: 3, depthIdentifier: 'kind' }, scalar, hierarchy),
      kind: fc.oneof(
        { maxDepth: 3, depthIdentifier: 'kind' },
        scalar,
        {
          arbitrary: hierarchy,
          weight: 4,
        },
        fc.constant({ type: t.any, values: anyValue }),
        slot.map((item) => ({ type: t.array(item.type), values: list(item.values) })),
        scalar.map((item) => ({
          type: t.set(item.type),
          values: list(item.values).map((items) => new Set(items)),
        })),
        slot.map((value) => ({ type: t.record(value.type), values: record(value.values) })),
        fc.tuple(tie('kind'), slot).map(mapOf),
        fc.tuple(slot, slot).map(choiceOf),
        fc
          .tuple(slot, slot)
          .map(([a, b]) => ({ type: t.tuple(a.type, b.type), values: fc.tuple(a.values, b.values) })),
        slot.map((item) => ({
          type: t.restrict(t.array(item.type, { allowSingle: true }), { maxItems: 3 }),
          values: list(item.values),
        })),
        {
          arbitrary: fc
            .tuple(fc.constantFrom('partial', 'flatten', 'views', 'tags', 'keys'), members, members)
            .map(everydayOf),
          weight: 3,
        },
      ),
    };
  }).kind;
const kind = kindWith(text);

/** A random type and two values of it. */
export const typedPair = kind.chain(({ type, values }) =>
  fc.record({ type: fc.constant(type), old: values, next: values }),
);

/** A random type and a value of it. `names` gives the names of members. */
export const typedValueWith = (names) =>
  kindWith(names).chain(({ type, values }) => values.map((value) => ({ type, value })));

export const typedValue = typedValueWith(text);
