import {
  DataContract,
  DataMember,
  deserialize,
  json,
  patch,
  t,
  xml,
  XmlAttribute,
  XmlElement,
  XmlRoot,
} from 'datacontract-ts';
import { bytesOf } from './files';

class Item {
  @XmlElement(t.string) description;
}
class Channel {
  @XmlElement(t.optional(t.string)) title;
  @XmlElement('item', t.array(Item)) items;
}
@XmlRoot('rss')
class Rss {
  @XmlElement(Channel) channel;
}

/** Reads a file, edits its value, and gives the lines that the patch changes. */
function changedLines(type, file, format, edit) {
  const original = bytesOf(file);
  const value = deserialize(type, original, format);
  expect(patch(original, value, format)).toBe(original);
  edit(value);
  const patched = patch(original, value, format);
  expect(deserialize(type, patched, format)).toEqual(value);
  const [before, after] = [original, patched].map((bytes) =>
    Buffer.from(bytes).toString('latin1').split('\n'),
  );
  expect(after).toHaveLength(before.length);
  return after.filter((line, index) => line !== before[index]).map((line) => line.trim());
}

test.each([
  ['rss-euc-kr.xml', { items: [{ description: '년' }] }],
  ['rss-windows-1252.xml', { title: 'Euro €' }],
  ['rss-cdata.xml', { items: [{ description: '<code>&lt;br /></code>' }] }],
])('feed/%s', (file, channel) => {
  expect(deserialize(Rss, bytesOf(`feed/${file}`), xml()).channel).toMatchObject(channel);
});

test('a feed is patched in its own encoding', () => {
  const edit = ({ channel }) => (channel.items[0].description = '한');
  expect(changedLines(Rss, 'feed/rss-euc-kr.xml', xml(), edit)).toEqual([
    '<description>\xc7\xd1</description>',
  ]);
});

test.each([
  ['feed/atom-xhtml-mixed.xml', 'feed', 'Example Atom'],
  ['nuspec/native-cpp.nuspec', 'package', 'Copyright © Microsoft Corporation'],
  ['gpx/gpx.xsd', 'schema', 'GPX is the root element'],
])('%s has comments', (file, name, text) => {
  const node = deserialize(t.xmlNode, bytesOf(file), xml());
  expect([node.name, node.textContent]).toEqual([name, expect.stringContaining(text)]);
});

test('one value of a POM is one line', () => {
  @DataContract({ members: { artifactId: t.string, version: t.string } })
  class Parent {}
  @DataContract({ name: 'dependency', members: { artifactId: t.string, scope: t.optional(t.string) } })
  class Dependency {}
  @DataContract({
    name: 'project',
    namespace: 'http://maven.apache.org/POM/4.0.0',
    members: { name: t.string, parent: Parent, dependencies: t.array(Dependency) },
  })
  class Project {}
  const changed = (edit) => changedLines(Project, 'config/gson.pom.xml', xml(), edit);
  expect(changed(({ parent }) => (parent.version = '3.0'))).toEqual(['<version>3.0</version>']);
  expect(changed(({ dependencies }) => (dependencies[1].scope = 'runtime'))).toEqual([
    '<scope>runtime</scope>',
  ]);
});

test('one value of an app.config is one line', () => {
  class Redirect {
    @XmlAttribute(t.string) newVersion;
  }
  @DataContract({ members: { bindingRedirect: Redirect } })
  class Assembly {}
  class Binding {
    @XmlElement('dependentAssembly', t.array(Assembly)) assemblies;
  }
  class Runtime {
    @XmlElement({ type: Binding, namespace: 'urn:schemas-microsoft-com:asm.v1' }) assemblyBinding;
  }
  @DataContract({ name: 'configuration', members: { runtime: Runtime } })
  class Configuration {}
  const edit = ({ runtime }) =>
    (runtime.assemblyBinding.assemblies[2].bindingRedirect.newVersion = '7.0.0.0');
  expect(changedLines(Configuration, 'config/vstest-console.app.config', xml(), edit)).toEqual([
    '<bindingRedirect oldVersion="1.0.0.0-6.0.3.0" newVersion="7.0.0.0" />',
  ]);
});

test('one value of an appsettings.json with comments is one line', () => {
  class Settings {
    @DataMember(t.record(t.string)) DownstreamApi;
    @DataMember(t.string) AllowedHosts;
  }
  const changed = changedLines(Settings, 'dotnet-json/appsettings-comments.json', json(), (settings) => {
    expect(settings).toEqual({
      DownstreamApi: { BaseUrl: 'https://graph.microsoft.us/beta', Scopes: 'User.Read' },
      AllowedHosts: '*',
    });
    settings.DownstreamApi.BaseUrl = 'x';
  });
  expect(changed).toEqual(['"BaseUrl": "x",']);
});
