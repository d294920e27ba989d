import { execFileSync, spawnSync } from 'node:child_process';
import { timingOf } from './measure';
import { header, row, showTime } from './tables';
import { workloads } from './workloads';

const WORK = 'build/benchmarks/dotnet-build';
const SERIALIZERS = { XmlSerializer: 'Orders, 1 MB', DataContractSerializer: 'DataContract' };

/** .NET's own times for the same documents, if it is installed. */
export function dotnetTable(): string {
  if (spawnSync('dotnet', ['--version']).status !== 0) return '';
  const env = { ...process.env, DOTNET_CLI_TELEMETRY_OPTOUT: '1', DOTNET_NOLOGO: '1' };
  const build = `build benchmarks/dotnet --artifacts-path ${WORK} --configuration Release --disable-build-servers`;
  execFileSync('dotnet', build.split(' '), { env });
  const rows = Object.entries(SERIALIZERS).map(([serializer, workload]) => {
    const { codecs, make } = workloads.find(({ name }) => name === workload) as (typeof workloads)[0];
    const program = [`${WORK}/bin/Bench/release/Bench.dll`, serializer];
    const lines = execFileSync('dotnet', program, { env, input: codecs.write(make()), encoding: 'utf8' });
    const times = lines
      .trim()
      .split('\n')
      .map((line) => showTime(timingOf(line.split(' ').map(Number))));
    return row([serializer, workload, ...times]);
  });
  return ['', header('.NET', 'Workload', 'Read', 'Write'), ...rows].join('\n');
}
