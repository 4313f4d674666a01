// For each type, the ways to write a value of it. `<T>` is a hole for an expression of type T, and
// `<T $x:U>` one that may use the variable `$x` of type U.

const words = (text) => text.trim().split(/\s*;;\s*|\s*\n\s*/);
const MEMBERS = ['Integer', 'String', 'Real'];

const LEAVES = {
  Integer: words('0;;1;;2;;3;;5;;7;;12;;100;;(-1);;(-4);;65536;;2147483647'),
  Real: words('0.5;;1.0;;2.5;;0.1;;3.75;;(-1.5);;100.25;;0.0009;;12345678.5;;4000000000.0'),
  Boolean: ['true', 'false'],
  String: words(`'';;'a';;'b';;'ab';;'Abc';;'a,b,,c';;' x y ';;'banana';;'12';;'a.b-C_1'`),
  Small: words('1;;2;;3'),
  Regex: words(String.raw`'a';;'a*';;'[a-c]+';;'\\s';;'(?i)c';;'\\b';;'.';;'(an)+?';;',';;'^.'
    '\\W|\\d';;'[^a&&\\w]';;'a++n?';;'(?<=a)';;'$';;'\\p{Upper}';;'(.)\\1?';;''`),
  Replacement: words(String.raw`'';;'X';;'[$0]';;'\\$';;'$0$0'`),
  Enum: words('#red;;#green'),
  Class: words('Ecore!EClass;;Ecore!EEnum;;Ecore!EReference;;Ecore!ENamedElement'),
  Pair: ['Tuple{n = <Integer>, s = <String>}'],
  Table: ['Map{}', 'Map{(<String>, <Integer>), (<String>, <Integer>)}'],
};

const BOTH = {
  Integer: `<Integer> + <Integer>;;<Integer> - <Integer>;;<Integer> * <Integer>
    <Integer> div <Small>;;<Integer> mod <Small>;;<Integer> mod (-3);;<Integer>.abs()
    <Integer>.max(<Integer>);;<Integer>.min(<Integer>);;<Real>.floor();;<Real>.round()
    <String>.size();;<String>.indexOf(<String>);;<String>.lastIndexOf(<String>);;<String>.hashCode()
    <String>.compareTo(<String>);;<Integer>.toString().toInteger();;<Pair>.n;;<Table>.size()
    <Sequence(Integer)>->append(<Integer>)->sum();;<Set(Integer)>->including(<Integer>)->sum()
    <Table>.including('k', <Integer>).get('k');;<Table>.getValues()->including(1)->sum()
    <Class>.eAllStructuralFeatures->size();;<Real>.intValue()`,
  Real: `<Real> + <Real>;;<Real> - <Integer>;;<Integer> * <Real>;;<Real> * <Real>;;<Integer> + <Real>
    <Integer> / <Integer>;;<Real> / <Real>;;<Real>.abs();;<Real>.max(<Real>);;<Real>.min(<Integer>)
    <Integer>.doubleValue();;<Real>.toString().toReal()`,
  Boolean: `not <Boolean>;;<Boolean> and <Boolean>;;<Boolean> or <Boolean>;;<Boolean> xor <Boolean>
    <Boolean> implies <Boolean>;;<Boolean> = <Boolean>;;<Integer> < <Integer>;;<Integer> >= <Real>
    <Real> <= <Real>;;<Real> > <Integer>;;<Integer> = <Integer>;;<Integer> <> <Integer>
    <Real> = <Real>;;<Integer> = <Real>;;<String> = <String>;;<String> <> <String>;;<Enum> = <Enum>
    <String>.startsWith(<String>);;<String>.endsWith(<String>);;<String>.matches(<Regex>)
    <String>.equalsIgnoreCase(<String>);;<Pair> = <Pair>;;<Table> = <Table>;;<Class> = <Class>
    <Table>.get(<String>).oclIsUndefined();;<Table>.containsKey(<String>);;<Class>.conformsTo(<Class>)
    <Integer>.oclIsKindOf(Real);;<Real>.oclIsTypeOf(Real);;<String>.oclIsKindOf(OclAny)`,
  String: `<String> + <String>;;<String>.concat(<String>);;<String>.toUpper();;<String>.toLower()
    <String>.trim();;(<String> + 'abc').substring(<Small>, 3);;<Integer>.toString();;<Real>.toString()
    <Boolean>.toString();;<Enum>.toString();;<String>.replace(<String>, <String>);;<Pair>.s
    <String>.replaceFirst(<Regex>, <Replacement>);;<Sequence(Integer)>.toString();;<Class>.name`,
  'Sequence(String)': `<String>.split(<Regex>);;<Class>.eAllAttributes->collect($x | $x.name)`,
  'Set(String)': '<Table>.getKeys()',
  Pair: 'Tuple{s = <String>, n = <Integer>}',
  Table: '<Table>.including(<String>, <Integer>);;<Table>.union(<Table>)',
};

const ONLY = {
  emfvm: {
    Integer: '<Integer>.floor();;<Integer>.max(-7.5);;<Table>.getKeys()->size()',
    Real: '<Real>.abs().sqrt();;<Sequence(Real)>->prepend(<Real>)->sum()',
    Boolean: '<String> < <String>;;<String> >= <String>',
    String: `<String> + <Integer>;;<String> + <Real>;;<String> + <Sequence(String)>;;<String> + <Enum>
      <String>.regexReplaceAll(<Regex>, <Replacement>);;<String>.replaceAll('a', 'xy')
      <Integer>.toHexString();;<Sequence(String)>->including(<String>)->sum()`,
    'Sequence(String)': '<String>.toSequence()',
  },
  emftvm: {
    Integer: `-<Integer>.abs();;<Sequence(Integer)>->including(<Integer>)->max()
      <Sequence(Integer)>->sum();;<Set(Integer)>->including(<Integer>)->min()`,
    Real: '<Integer>.max(<Real>);;<Real>.neg()',
    Boolean: '<String>.toBoolean()',
    String: `<String>.replaceAll(<Regex>, <Replacement>);;(<String> + 'abc').at(<Small>)
      (<String> + 'abc').substring(<Small>)`,
    'Sequence(String)': '<String>.characters()',
    'Sequence(Integer)': '<Sequence(Integer)>->includingRange(<Small>, 4)',
  },
};

/** Rules for collections of T, as pairs of a type and its templates. */
function collectionRules(T, dialect) {
  const [seq, set, ordered, bag] = ['Sequence', 'Set', 'OrderedSet', 'Bag'].map(
    (k) => `${k}(${T})`,
  );
  // EMFTVM misplaces or wrongly finds members of some derived Sequences, but not of their copies.
  const copied = dialect === 'emftvm' ? '->select($z | true)' : '';
  const test = `($x | <Boolean $x:${T}>)`;
  const rules = [
    [
      seq,
      `<${seq}>->append(<${T}>);;<${seq}>->prepend(<${T}>)${copied};;<${seq}>->union(<${seq}>)
      <${seq}>->excluding(<${T}>);;<${seq}>->including(<${T}>)->insertAt(2, <${T}>)${copied}
      <${seq}>->select${test};;<${seq}>->reject${test};;<${ordered}>->asSequence()
      Sequence{<${seq}>, <${T}>, Sequence{<${ordered}>}}->flatten()
      Sequence{<${T}>, <${T}>}->union(<${seq}>)->subSequence(1, 2)${copied}
      <${seq}>->iterate($x; $a : ${seq} = Sequence{} | $a->including(<${T} $x:${T}>))`,
    ],
    [
      set,
      `<${set}>->including(<${T}>);;<${set}>->excluding(<${T}>);;<${set}>->union(<${set}>)
      <${set}>->intersection(<${set}>);;<${set}> - <${set}>;;<${seq}>->asSet();;<${bag}>->asSet()`,
    ],
    [
      ordered,
      `<${ordered}>->append(<${T}>);;<${ordered}>->including(<${T}>)->prepend(<${T}>)
      <${ordered}>->union(<${ordered}>);;<${ordered}>->excluding(<${T}>);;<${seq}>->asOrderedSet()`,
    ],
    [bag, `<${bag}>->including(<${T}>);;<${bag}>->excluding(<${T}>);;<${seq}>->asBag()`],
    [
      T,
      `<${seq}>->append(<${T}>)->first();;<${seq}>->prepend(<${T}>)->last()
      Sequence{<${T}>, <${T}>, <${T}>}->at(<Small>)
      <${seq}>->iterate($x; $a : ${T} = <${T}> | <${T} $x:${T} $a:${T}>)`,
    ],
    ['Boolean', `<${seq}> = <${seq}>;;<${set}> = <${set}>;;<${ordered}> <> <${ordered}>`],
  ];
  for (const U of MEMBERS) rules.push([`Sequence(${U})`, `<${seq}>->collect($x | <${U} $x:${T}>)`]);
  for (const c of [seq, set, ordered, bag]) {
    rules.push(
      ['Integer', `<${c}>->size();;<${c}>->count(<${T}>);;<${c}>->select${test}->size()`],
      [
        'Boolean',
        `<${c}>->includes(<${T}>);;<${c}>->excludesAll(<${seq}>);;<${c}>->includesAll(<${set}>)
        <${c}>->isEmpty();;<${c}>->exists${test};;<${c}>->forAll${test};;<${c}>->one${test}
        <${c}>->isUnique($x | <Integer $x:${T}>);;<${c}>->any${test}.oclIsUndefined()
        <${c}>->exists($x, $y | <Boolean $x:${T} $y:${T}>)`,
      ],
    );
    // NaN has no place in an order.
    if (T !== 'Real') rules.push([seq, `<${c}>->sortedBy($x | $x)->asSequence()`]);
  }
  rules.push([seq, `<${seq}>->sortedBy($x | <Key(Integer) $x:${T}>)`]);
  if (dialect === 'emfvm') {
    rules.push(
      ['Integer', `<${seq}>->indexOf(<${T}>);;<${ordered}>->indexOf(<${T}>)`],
      [set, `<${set}>->symetricDifference(<${set}>);;<${set}>->union(<${seq}>)`],
      [ordered, `<${ordered}>->subOrderedSet(<Small>, <Small>);;<${ordered}>->union(<${seq}>)`],
      [seq, `<${ordered}>->select${test};;<${seq}>->union(<${ordered}>)`],
    );
  } else {
    rules.push(
      ['Integer', `<${seq}>->append(<${T}>)->reverse()->size()`],
      [set, `<${set}>->symmetricDifference(<${set}>);;<${set}>->select${test}`],
      [ordered, `<${ordered}>->reject${test};;<${ordered}>->reverse();;<${ordered}> - <${set}>`],
      [seq, `<${seq}>->reverse();;<${seq}> - <${set}>;;<${seq}>->includingAll(<${ordered}>)`],
      [bag, `<${bag}>->union(<${set}>);;<${bag}>->intersection(<${bag}>)`],
      ['Boolean', `<${bag}> = <${bag}>;;<${seq}> = <${ordered}>`],
    );
  }
  return rules;
}

export function rulesOf(dialect) {
  const leaves = new Map(Object.entries(LEAVES));
  const rules = new Map();
  const add = ([type, text]) => rules.set(type, [...(rules.get(type) ?? []), ...words(text)]);
  [...Object.entries(BOTH), ...Object.entries(ONLY[dialect])].forEach(add);
  for (const T of MEMBERS) {
    collectionRules(T, dialect).forEach(add);
    for (const kind of ['Sequence', 'Set', 'OrderedSet', 'Bag']) {
      const literals = [0, 1, 2, 3, 4].map((size) => Array(size).fill(`<${T}>`).join(', '));
      leaves.set(
        `${kind}(${T})`,
        literals.map((members) => `${kind}{${members}}`),
      );
    }
  }
  for (const type of rules.keys()) {
    add([type, `if <Boolean> then <${type}> else <${type}> endif`]);
    for (const U of ['Integer', 'Sequence(String)']) {
      add([type, `let $v : ${U} = <${U}> in <${type} $v:${U}>`]);
    }
  }
  const ordered = MEMBERS.flatMap((T) => [T, T, `Sequence(${T})`, `OrderedSet(${T})`]);
  return { leaves, rules, printable: [...ordered, 'Boolean', 'Boolean', 'Boolean'] };
}
