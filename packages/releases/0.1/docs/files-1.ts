import { readFileSync, writeFileSync } from 'node:fs';
import { DataContract, DataMember, t } from 'datacontract-ts';
import { load, save } from 'datacontract-ts/node';

@DataContract()
class Settings {
  @DataMember('Volume', t.uint8) volume = 50;
  @DataMember('Muted', t.boolean) muted = false;
}

writeFileSync('settings.json', '{\n\t// From 0 to 100\n\t"volume": 80,\n\t"Muted": False,\n}');

const settings = await load(Settings, 'settings.json');
settings.volume = 65;
await save('settings.json', settings, { keepLayout: true });
await save('settings.xml', settings);
console.log(readFileSync('settings.json', 'utf8').replaceAll('\t', '  '));
console.log(readFileSync('settings.xml', 'utf8').trim());
