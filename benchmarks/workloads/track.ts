// A document that is nearly all attributes.
import { DataContract, DataMember, t, xml, XmlAttribute } from 'datacontract-ts';
import { escapeAttribute, parseWithSaxes, type XmlCodecs } from './workload';

@DataContract()
class Point {
  @XmlAttribute() @DataMember('Lat', t.double) lat = 0;
  @XmlAttribute() @DataMember('Lon', t.double) lon = 0;
  @XmlAttribute() @DataMember('Height', t.double) height = 0;
  @XmlAttribute() @DataMember('Time', Date) time!: Date;
  @XmlAttribute() @DataMember('Satellites', t.uint8) satellites = 0;
  @XmlAttribute() @DataMember('Source', t.string) source = '';
  @XmlAttribute() @DataMember('Moving', t.boolean) moving = false;
}

@DataContract()
export class Track {
  @DataMember('Points', t.array(Point)) points: Point[] = [];
}

function pointOf(attribute: (name: string) => string): Point {
  const point = new Point();
  point.lat = Number(attribute('Lat'));
  point.lon = Number(attribute('Lon'));
  point.height = Number(attribute('Height'));
  point.time = new Date(attribute('Time'));
  point.satellites = Number(attribute('Satellites'));
  point.source = attribute('Source');
  point.moving = attribute('Moving') === 'true';
  return point;
}

export function trackOf(count: number): Track {
  const track = new Track();
  track.points = Array.from({ length: count }, (_, index) =>
    Object.assign(new Point(), {
      lat: (55_676_098 + index * 37) / 1e6,
      lon: (12_568_337 - index * 53) / 1e6,
      height: (120 + ((index * 7) % 900)) / 10,
      time: new Date(1_700_000_000_000 + index * 1250),
      satellites: 4 + (index % 9),
      source: index % 50 === 0 ? 'map & compass' : 'wrist unit',
      moving: index % 11 > 0,
    }),
  );
  return track;
}

export const trackXml: XmlCodecs<Track> = {
  kind: 'XML',
  format: xml,
  write(track) {
    let out = '<Track><Points>';
    for (const point of track.points) {
      out += `<Point Lat="${point.lat}" Lon="${point.lon}" Height="${point.height}" Time="${point.time.toISOString()}"`;
      out += ` Satellites="${point.satellites}" Source="${escapeAttribute(point.source)}" Moving="${point.moving}"/>`;
    }
    return `${out}</Points></Track>`;
  },
  read(text) {
    const track = new Track();
    parseWithSaxes(text, ({ uri, local, attributes }) => {
      if (uri === '' && local === 'Point') track.points.push(pointOf((name) => attributes[name].value));
    });
    return track;
  },
  fromTree(root, tree) {
    const track = new Track();
    track.points = tree
      .children(tree.child(root, 'Points'), 'Point')
      .map((node) => pointOf((name) => tree.attribute(node, name)));
    return track;
  },
  toTree(track, element) {
    const points = track.points.map((point) =>
      element('Point', [], {
        Lat: `${point.lat}`,
        Lon: `${point.lon}`,
        Height: `${point.height}`,
        Time: point.time.toISOString(),
        Satellites: `${point.satellites}`,
        Source: point.source,
        Moving: `${point.moving}`,
      }),
    );
    return element('Track', [element('Points', points)]);
  },
};
