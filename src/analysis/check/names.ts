// Metamodels, classes, models and variables that a program names.
import {
  unknownClass,
  unknownDeclaredType,
  unknownMetamodel,
  unknownModel,
  variableHidden,
} from '../../diagnostics/catalogue/check-names.js';
import { spellName } from '../../syntax/keywords.js';
import type { ClassType, Name, Node } from '../../syntax/tree.js';
import { typeTest } from '../link/type-test.js';
import type { ProgramRule } from '../program.js';
import type { Checking } from './checking.js';
import { matchesBeforeRunning } from './valid-inputs.js';

export function checkNames(checking: Checking): void {
  for (const node of checking.all('class-type')) checkClass(checking, node);
  for (const node of checking.all('source')) {
    for (const model of node.models) checkModel(checking, node, model, spellName);
  }
  for (const node of checking.all('target')) {
    if (node.model) checkModel(checking, node, node.model, spellName);
  }
  for (const {
    name,
    arguments: [model],
  } of checking.all('call')) {
    if (model?.kind === 'string' && /^(allInstancesFrom|newInstanceIn)$/.test(name.text)) {
      checkModel(checking, model, { ...model, text: model.value }, (meant) => `'${meant}'`);
    }
  }
  checkHiding(checking);
}

function checkClass(checking: Checking, node: ClassType): void {
  const { program } = checking;
  if (typeTest(node, (type) => program.classifier(type)).kinds) return;
  const [modelName, name] = [node.metamodel.text, node.name.text];
  const metamodel = program.metamodels.get(modelName);
  const isDeclared = program.models.some((model) => model.metamodel === modelName);
  // Whoever loads the metamodels reports one that is missing.
  if (
    !metamodel &&
    (isDeclared || program.main.kind !== 'module' || /^(#native|EMFTVM)$/.test(modelName))
  )
    return;

  const written = metamodel ? node.name : node.metamodel;
  const candidates = metamodel?.classifiers.map((one) => one.name) ?? program.metamodels.keys();
  const [other] = [...program.metamodels].find(([, one]) => one.classifier(name)) ?? [];
  checking.misspelt(node, written, candidates, (meant) => {
    if (!isLookedUp(checking, node)) return unknownDeclaredType(`${modelName}!${name}`, meant);
    return metamodel
      ? unknownClass(modelName, name, meant, other)
      : unknownMetamodel(modelName, meant);
  });
}

/** A type in a declaration mostly is not. */
function isLookedUp(checking: Checking, node: ClassType): boolean {
  const parent = checking.parentOf(node);
  if (parent?.kind === 'collection-type' || parent?.kind === 'map-type') return false;
  if (parent?.kind === 'helper') return parent.type !== node;
  if (parent?.kind !== 'variable' || parent.type !== node) return true;
  const owner = checking.parentOf(parent);
  const member = checking.memberOf(node);
  const rule = member?.kind === 'rule' ? checking.ruleOf(member) : undefined;
  if (owner?.kind === 'source') return matchesBeforeRunning(checking.program, rule!);
  if (owner?.kind === 'target') {
    const creates = (one: ProgramRule): boolean =>
      !one.abstract && one.targets.some((target) => target.node === owner);
    return owner.variable === parent && checking.program.rules.some(creates);
  }
  return owner?.kind === 'helper' && checking.program.dialect.checksParameters;
}

function checkModel(
  checking: Checking,
  node: Node,
  name: Name,
  spell: (meant: string) => string,
): void {
  const { models, metamodels, main } = checking.program;
  const names = models.map((model) => model.name);
  // Only a module has a header that names its models.
  if (main.kind !== 'module' || names.includes(name.text) || metamodels.has(name.text)) return;
  checking.misspelt(node, name, names, (meant) => unknownModel(name.text, meant), spell);
}

function checkHiding(checking: Checking): void {
  const declared = (node: Node, child: Node): readonly { name: Name }[] => {
    if (node.kind === 'let') return child === node.body ? [node.variable] : [];
    if (node.kind === 'for-statement') return child === node.body ? [node.iterator] : [];
    if ('iterators' in node) return child === node.body ? node.iterators : [];
    if (node.kind === 'helper') return node.parameters ?? [];
    if (node.kind !== 'rule') return [];
    return [...(node.parameters ?? []), ...node.sources.map(({ variable }) => variable)];
  };
  for (const node of checking.all('let', 'for-statement', 'iterator', 'iterate')) {
    const own = declared(node, node.body);
    let child: Node = node;
    for (
      let above = checking.parentOf(node);
      above;
      child = above, above = checking.parentOf(above)
    ) {
      for (const outer of declared(above, child)) {
        const inner = own.find(({ name }) => name.text === outer.name.text);
        if (inner) checking.report(node, inner.name, variableHidden(inner.name.text));
      }
    }
  }
}
