import {
  ContractError,
  type Format,
  modelOf,
  restyle,
  type TextType,
  type Type,
  wireName,
} from '@datacontract/core';
import { enumNumbersOf } from '@datacontract/dotnet';
import { protobuf } from '@datacontract/binary';
import {
  DELIMITED,
  type FieldPlan,
  isMessage,
  type Level,
  type Messages,
  planFor,
  ProtobufFormat,
  type ValueCodec,
} from '@datacontract/binary/internal';

const SCALED = [
  '// 0 days, 1 hours, 2 minutes, 3 seconds, 4 milliseconds, 5 ticks of 100 ns. With 15, -1 and 1 are the extremes.',
  'int32 unit = 2;',
];
/** protobuf-net's own forms. They are written out, so that the file needs no other. */
const OWN_FORMS: Readonly<Record<string, readonly string[]>> = {
  'bcl.TimeSpan': ['sint64 count = 1;', ...SCALED],
  'bcl.DateTime': [
    '// Since 1970.',
    'sint64 count = 1;',
    ...SCALED,
    '// 0 unspecified, 1 UTC, 2 local.',
    'int32 kind = 3;',
  ],
  'bcl.Guid': ['// The halves of Guid.ToByteArray().', 'fixed64 low = 1;', 'fixed64 high = 2;'],
  'bcl.Decimal': [
    '// The 96 bits of the digits.',
    'uint64 low = 1;',
    'uint32 high = 2;',
    '// Twice the number of places, plus 1 if negative.',
    'uint32 sign_scale = 3;',
  ],
};
const MAP_KEY = /^(?:string|bool|(?:[us]?int|s?fixed)(?:32|64))$/;
/** Words that protoc would take for a scalar or a statement where a field's type stands. */
const KEYWORD = new RegExp(
  `${MAP_KEY.source}|^(?:bytes|double|float|message|enum|option|oneof|repeated|optional|required|reserved|map|group|extend|extensions|google)$`,
);

/** protoc keeps some numbers for itself, though they can travel. */
function checked(number: number, label: string): number {
  if (number < 19_000 || number > 19_999) return number;
  throw new ContractError([
    `${label} has the field number ${number}, and a .proto file cannot have 19000 to 19999; choose another`,
  ]);
}

/** The message that protoc makes for a map's entries, inside the message that has the field. */
function entryNameOf(field: string): string {
  return `${field.replace(/(?:^|_+)(.?)/g, (_, letter: string) => letter.toUpperCase())}Entry`;
}

/** The key and the value, if a field can be a `map<>`. Its values have no presence, so none of them may be null. */
function mapPartsOf({ codec: { form } }: FieldPlan): readonly FieldPlan[] | undefined {
  if (typeof form !== 'object' || !('plans' in form) || !form.plans[0].type.isEntry) return undefined;
  const parts = form.plans[0].top.fields;
  const key = parts[0].codec.form;
  const isPlain = parts.every(({ list, slot }) => !list && !slot.nullable && !slot.optional);
  return isPlain && typeof key === 'string' && MAP_KEY.test(key) ? parts : undefined;
}

/** Claims a name in one scope. protoc compares the names of fields without case and underscores. */
function claim(wanted: string, taken: Set<string>): string {
  const stem = wanted.replace(/\W/g, '_').replace(/^(?![A-Za-z])/, 'x');
  const keyOf = (name: string): string => name.replaceAll('_', '').toLowerCase();
  let name = stem;
  for (let count = 2; taken.has(keyOf(name)); count++) name = stem + count;
  taken.add(keyOf(name));
  return name;
}

function block(head: string, lines: readonly string[]): string[] {
  return lines.length > 0 ? [`${head} {`, ...lines.map((line) => `  ${line}`), '}'] : [`${head} {}`];
}

class ProtoFile {
  readonly imports = new Set<string>();
  /** By name, in the order of their first use. */
  readonly blocks = new Map<string, readonly string[]>();
  private readonly names = new Map<unknown, string>();
  private readonly taken = new Set<string>();
  /** By class, the levels of its subtypes under their field numbers. */
  private readonly subtypes = new Map<unknown, Map<number, Level>>();
  private readonly levels = new Map<string, Level>();
  private readonly seen = new Set<Messages>();

  private nameOf(key: unknown, wanted: string): string {
    if (!this.names.has(key)) {
      const name = claim(KEYWORD.test(wanted) ? restyle(wanted, 'PascalCase') : wanted, this.taken);
      this.names.set(key, name);
      this.blocks.set(name, []);
    }
    return this.names.get(key) as string;
  }

  level(level: Level): string {
    const name = this.nameOf(level.class ?? level, level.name);
    if (!this.levels.has(name)) {
      this.levels.set(name, level);
      for (const field of level.fields) this.field(field, '', new Set());
    }
    if (level.next) {
      const known = this.subtypes.get(level.class) ?? new Map<number, Level>();
      this.subtypes.set(level.class, known.set(level.nextNumber as number, level.next));
      this.level(level.next);
    }
    return name;
  }

  /** A message always starts with the topmost base class. */
  messages(messages: Messages): string {
    const [{ top }] = messages.plans;
    if (this.seen.size < this.seen.add(messages).size)
      for (const plan of messages.plans) this.level(plan.top);
    return this.nameOf(top.class ?? top, top.name);
  }

  /** Only now are all subtypes known. */
  finish(): void {
    for (const [name, level] of this.levels) {
      const taken = new Set<string>();
      const names = level.fields.map(({ member }) =>
        claim(member ? wireName(member, undefined) : 'value', taken),
      );
      const entries = new Set(names.filter((_, index) => mapPartsOf(level.fields[index])).map(entryNameOf));
      const fields = level.fields.map((field, index) =>
        this.field(field, entries.has(names[index]) ? claim(names[index], taken) : names[index], entries),
      );
      const subtypes = [...(this.subtypes.get(level.class) ?? [])].map(([number, next]) => {
        const type = this.nameOf(next.class, next.name);
        return `${entries.has(type) ? '.' : ''}${type} ${claim(`as_${type}`, taken)} = ${checked(number, next.name)};`;
      });
      this.blocks.set(
        name,
        block(`message ${name}`, [
          ...fields,
          ...(subtypes.length > 0 ? block(`oneof ${claim('subtype', taken)}`, subtypes) : []),
        ]),
      );
    }
  }

  private enumeration(type: TextType): string {
    const isNew = !this.names.has(type);
    const name = this.nameOf(type, type.identity?.name ?? 'Enum');
    if (!isNew) return name;
    const { entries } = enumNumbersOf(type);
    const all = [entries.find(({ number }) => number === 0) ?? { key: 'Unspecified', number: 0 }];
    all.push(...entries.filter((entry) => entry !== all[0]));
    const hasAliases = new Set(all.map(({ number }) => number)).size < all.length;
    // The values of all enums share the file's scope.
    const values = all.map(
      ({ key, number }) =>
        `${claim(restyle(`${name} ${key}`, 'snake_case').toUpperCase(), this.taken)} = ${number};`,
    );
    this.blocks.set(
      name,
      block(`enum ${name}`, [...(hasAliases ? ['option allow_alias = true;'] : []), ...values]),
    );
    return name;
  }

  private typeOf({ form }: ValueCodec): string {
    if (typeof form !== 'string') return 'plans' in form ? this.messages(form) : this.enumeration(form);
    if (form.startsWith('google.'))
      this.imports.add(`import "${form.toLowerCase().replaceAll('.', '/')}.proto";`);
    if (!(form in OWN_FORMS)) return form;
    const name = this.nameOf(form, restyle(form.replace('.', ' '), 'PascalCase'));
    this.blocks.set(name, block(`message ${name}`, OWN_FORMS[form]));
    return name;
  }

  /** `hidden` holds the names that mean something else inside the field's message. */
  private field(field: FieldPlan, name: string, hidden: ReadonlySet<string>): string {
    const { member, number, codec, list, slot } = field;
    const rest = `${name} = ${checked(number, member?.label ?? name)}`;
    const typeOf = (one: ValueCodec): string => {
      const type = this.typeOf(one);
      return hidden.has(type) ? `.${type}` : type;
    };
    const parts = mapPartsOf(field);
    if (parts) return `map<${typeOf(parts[0].codec)}, ${typeOf(parts[1].codec)}> ${rest};`;
    if (list)
      return `repeated ${typeOf(codec)} ${rest}${codec.wireType === DELIMITED || list.isPacked ? '' : ' [packed = false]'};`;
    // proto3 has no defaults of a field's own, so a reader must see that it is absent.
    const isAbsentEmpty =
      slot.type.kind === 'text' && slot.type.scalar !== 'converted' && !member?.hasInitialValue;
    const mayBeAbsent = slot.optional || slot.nullable || !!member?.default || !!member?.required;
    const hasPresence = !isMessage(codec) && (mayBeAbsent || !(codec.zero !== undefined || isAbsentEmpty));
    return `${hasPresence ? 'optional ' : ''}${typeOf(codec)} ${rest};${member?.default ? ' // If absent, it has a default of its own.' : ''}`;
  }
}

/** The `.proto` file (proto3) of the messages that `format` writes for `type`. The root's message comes first. */
export function toProto(type: Type, format: Format<Uint8Array> = protobuf()): string {
  if (!(format instanceof ProtobufFormat))
    throw new TypeError('expected the format protobuf(), found another');
  const { form } = planFor(modelOf(type), format.options);
  const file = new ProtoFile();
  if ('plans' in form) file.messages(form);
  else file.level({ ...form, name: `${form.name}${form.fields[0].list ? 'List' : 'Value'}` });
  file.finish();
  const parts = [['syntax = "proto3";'], [...file.imports].sort(), ...file.blocks.values()];
  return `${parts
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n')}\n`;
}
