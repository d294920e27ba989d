import {
  DateTime,
  t,
  XmlAnyAttribute,
  XmlAnyElement,
  XmlAttribute,
  XmlElement,
  XmlRoot,
} from 'datacontract-ts';
import { readAndWriteBack } from './files';

const text = t.optional(t.string);
const decimal = t.optional(t.decimal);
const count = t.optional(t.uint32);

class Extensions {
  @XmlAnyElement() nodes;
}
class Link {
  @XmlAttribute(t.string) href;
  @XmlElement(text) text;
  @XmlElement(text) type;
}
class Described {
  @XmlElement(text) name;
  @XmlElement(text) cmt;
  @XmlElement(text) desc;
  @XmlElement(text) src;
  @XmlElement('link', t.array(Link)) links;
  @XmlElement(text) type;
  @XmlElement(t.optional(Extensions)) extensions;
}
class Point extends Described {
  @XmlAttribute(t.decimal) lat;
  @XmlAttribute(t.decimal) lon;
  @XmlElement(decimal) ele;
  @XmlElement(t.optional(DateTime)) time;
  @XmlElement(decimal) magvar;
  @XmlElement(decimal) geoidheight;
  @XmlElement(text) sym;
  @XmlElement(t.optional(t.enum(['none', '2d', '3d', 'dgps', 'pps']))) fix;
  @XmlElement(count) sat;
  @XmlElement(decimal) hdop;
  @XmlElement(decimal) vdop;
  @XmlElement(decimal) pdop;
  @XmlElement(decimal) ageofdgpsdata;
  @XmlElement(count) dgpsid;
}
class Route extends Described {
  @XmlElement(count) number;
  @XmlElement('rtept', t.array(Point)) points;
}
class Segment {
  @XmlElement('trkpt', t.array(Point)) points;
}
class Track extends Described {
  @XmlElement(count) number;
  @XmlElement('trkseg', t.array(Segment)) segments;
}
class Email {
  @XmlAttribute(t.string) id;
  @XmlAttribute(t.string) domain;
}
class Person extends Described {
  @XmlElement(Email) email;
}
class Copyright {
  @XmlAttribute(t.string) author;
  @XmlElement(count) year;
  @XmlElement(text) license;
}
class Bounds {
  @XmlAttribute(t.double) minlat;
  @XmlAttribute(t.double) minlon;
  @XmlAttribute(t.double) maxlat;
  @XmlAttribute(t.double) maxlon;
}
class Metadata extends Described {
  @XmlElement(Person) author;
  @XmlElement(Copyright) copyright;
  @XmlElement(DateTime) time;
  @XmlElement(text) keywords;
  @XmlElement(Bounds) bounds;
}
@XmlRoot('gpx', { namespace: 'http://www.topografix.com/GPX/1/1' })
class Gpx {
  @XmlAttribute(t.string) version;
  @XmlAttribute(t.string) creator;
  @XmlAnyAttribute() others;
  @XmlElement(t.optional(Metadata)) metadata;
  @XmlElement('wpt', t.array(Point)) waypoints;
  @XmlElement('rte', t.array(Route)) routes;
  @XmlElement('trk', t.array(Track)) tracks;
  @XmlElement(t.optional(Extensions)) extensions;
}

test('a file with every field of GPX 1.1', () => {
  const { model, unknown } = readAndWriteBack(Gpx, 'gpx/all-fields.gpx');
  expect(unknown).toEqual([]);
  expect(model.others.map(({ name }) => name)).toEqual(['schemaLocation']);
  expect(model.metadata).toMatchObject({
    author: { email: { domain: 'bbb.com' } },
    copyright: { year: 2013 },
    bounds: { maxlon: 7.8 },
  });
  expect(String(model.metadata.time)).toBe('2013-01-01T12:00:00');
  expect(model.waypoints).toMatchObject([
    { lat: '12.3', geoidheight: '2.0', fix: '2d', dgpsid: 45 },
    { lon: '46.7', links: [] },
  ]);
  expect(model.routes.map(({ points }) => points.length)).toEqual([3, 2]);
  expect(model.tracks.map(({ segments }) => segments.map(({ points }) => points.length))).toEqual([
    [1, 0],
    [],
  ]);
  expect(model.extensions.nodes).toMatchObject([{ prefix: 'ext', name: 'gpxext' }]);
});

test("a file with Garmin's extension", () => {
  const { model, unknown } = readAndWriteBack(Gpx, 'gpx/garmin-trackpoint-extension.gpx');
  const [{ lat, lon, time, extensions }] = model.waypoints;
  expect([unknown, lat, lon, time.kind]).toEqual([[], '37.778259000', '-122.391386000', 'utc']);
  expect([extensions.nodes[0].children[0].name, extensions.nodes[0].textContent]).toEqual(['hr', '171']);
});
