import type { Member } from './model/types';

export type Naming = 'camelCase' | 'PascalCase' | 'snake_case' | 'kebab-case';

/** A word ends at a separator, before a capital, and before the last capital of a run: `parseXMLFile`. */
const WORD_BREAK = /[-_\s]+|(?<=[\p{Ll}\p{N}])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/u;

function capitalise(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}

export const namings: Readonly<Record<Naming, (words: string[]) => string>> = {
  camelCase: ([first, ...rest]) => first.toLowerCase() + rest.map(capitalise).join(''),
  PascalCase: (words) => words.map(capitalise).join(''),
  snake_case: (words) => words.join('_').toLowerCase(),
  'kebab-case': (words) => words.join('-').toLowerCase(),
};

/** Underscores in front stay, so that `_id` and `id` remain two names. */
export function restyle(name: string, naming: Naming): string {
  const bare = name.replace(/^_+/, '');
  const words = bare.split(WORD_BREAK).filter(Boolean);
  return words.length > 0 ? name.slice(0, -bare.length) + namings[naming](words) : name;
}

/** The name of a `#private` property, or any other as it is. */
export function withoutHash(key: string): string {
  return key.replace(/^#/, '');
}

/** The member's name in a document, unless the format's own decorator gives one. */
export function wireName(member: Member, naming: Naming | undefined, style = restyle): string {
  if (member.name !== undefined) return member.name;
  const name = withoutHash(member.ownKey ?? member.key);
  return naming ? style(name, naming) : name;
}
