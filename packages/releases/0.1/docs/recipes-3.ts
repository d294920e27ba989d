import {
  DataContract,
  DataMember,
  Surrogate,
  defineContract,
  deserialize,
  serialize,
  t,
  xml,
} from 'datacontract-ts';

@DataContract()
class PatternParts {
  @DataMember('Source', t.string) source = '';
  @DataMember('Flags', t.string) flags = '';
}

const conversion = {
  to: ({ source, flags }: RegExp) => Object.assign(new PatternParts(), { source, flags }),
  from: ({ source, flags }: PatternParts) => new RegExp(source, flags),
};
defineContract(RegExp, { name: 'Pattern', decorators: [Surrogate(PatternParts, conversion)] });

const text = serialize(/a+/i, xml());
console.log(text, deserialize(RegExp, text, xml()));
