import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

export const folderForDotnet = process.env.INTEROP_OUTPUT;

/** What .NET wrote, by the name of the case. */
export function golden(name): Record<string, string> {
  return JSON.parse(readFileSync(join(__dirname, `../golden/${name}.json`), 'utf8'));
}

/** Takes our documents by the name of the case. Under `npm run interop` they are saved for .NET to read. */
export function forDotnet(name): Record<string, string> {
  const written = {};
  afterAll(
    () => folderForDotnet && writeFileSync(join(folderForDotnet, `${name}.json`), JSON.stringify(written)),
  );
  return written;
}
