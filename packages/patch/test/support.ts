import { deserialize, patch } from 'datacontract-ts';

/** `edit` changes the value that was read, or holds its new members. */
export function edited(type, text, format, edit) {
  const value = deserialize(type, text, format);
  if (typeof edit === 'function') edit(value);
  else Object.assign(value, edit);
  return patch(text, value, format, { type });
}

/** In `marked`, `«old¦new»` stands for what the patch changes. */
export function expectPatch(type, format, marked, edit) {
  const side = (index) => marked.replace(/«([^¦]*)¦([^»]*)»/g, (...parts) => parts[index]);
  expect(edited(type, side(1), format, edit)).toBe(side(2));
}
