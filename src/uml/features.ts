// The derived features that UML2 computes in Java, beyond those that annotations explain.
import type { Behaviour } from '../model/descriptors.js';
import { detach, remove } from '../model/edit.js';
import { Element, EnumLiteral, type Single, type Stored } from '../model/element.js';
import type { MetaClass, Metamodel } from '../model/meta.js';
import { addNew, all, collect, distinct, isA, nearest, one, only, put, take } from './access.js';
import { referrersOf } from './inverses.js';
import * as uml from './queries.js';

type Getter = (element: Element) => Stored;

/** The references whose targets must know who refers to them. */
export const WATCHED = [
  'Dependency.client',
  'Transition.source',
  'Transition.target',
  'ConnectorEnd.role',
  'TypedElement.type',
];

/** By `Class.feature`. A release of UML that stores one of these keeps it as it is. */
export function derivedFeatures(metamodel: Metamodel): Record<string, Behaviour | Getter> {
  const metaClass = (name: string): MetaClass => metamodel.classifier(name) as MetaClass;

  /** Sets the value of a child literal, which is made if it is missing or of another class. */
  function setLiteral(owner: Element, containment: string, className: string, value: Single): void {
    const old = one(owner[`$${containment}`]);
    if (old && !isA(old, className)) remove(old);
    const literal = isA(old, className) ? old! : addNew(owner, containment, metaClass(className));
    put(literal, 'value', value);
  }

  const bound = (containment: string, className: string, otherwise = 1): Behaviour => ({
    get: (element) => uml.numberIn(one(element[`$${containment}`]), otherwise),
    set: (element, value) => setLiteral(element, containment, className, value),
  });

  const defaultText: Behaviour = {
    get: ({ $defaultValue }) => uml.stringValue(one($defaultValue)),
    set(element, text) {
      if (text !== undefined) setLiteral(element, 'defaultValue', 'LiteralString', text);
      else all(element.$defaultValue).forEach(remove);
    },
  };

  return {
    'NamedElement.qualifiedName': uml.qualifiedName,
    'NamedElement.clientDependency': {
      get: uml.dependenciesOf,
      add: (client, dependency) => put(dependency as Element, 'client', client),
      remove: (client, dependency) => take(dependency as Element, 'client', client),
    },
    'Namespace.importedMember': uml.importedMembers,
    'Classifier.general': generals('Classifier'),
    'Classifier.inheritedMember': uml.inheritedMembers,
    'Class.superClass': generals('Class'),
    'Class.extension': (type) =>
      only('Extension', collect(uml.typedBy(type), '$association')).filter(
        ({ $metaclass }) => $metaclass === type,
      ),
    'StructuredClassifier.part': ({ $ownedAttribute }) =>
      all($ownedAttribute).filter(({ $isComposite }) => $isComposite),
    'Association.endType': ({ $memberEnd }) => collect($memberEnd, '$type'),
    'MultiplicityElement.lower': bound('lowerValue', 'LiteralInteger'),
    'MultiplicityElement.upper': bound('upperValue', 'LiteralUnlimitedNatural'),
    'ExtensionEnd.lower': bound('lowerValue', 'LiteralInteger', 0),
    'Property.default': defaultText,
    'Parameter.default': defaultText,
    'Property.class': container('Class', 'ownedAttribute'),
    'Parameter.operation': container('Operation', 'ownedParameter'),
    'Property.isComposite': {
      get: ({ $aggregation }) => $aggregation === EnumLiteral.of('composite'),
      set: (property, is) =>
        put(property, 'aggregation', EnumLiteral.of(is ? 'composite' : 'none')),
    },
    'Property.opposite': (property) => {
      const other = uml.otherEnd(property);
      return other && uml.isNavigable(property) && uml.isNavigable(other) ? other : undefined;
    },
    'Operation.type': {
      get: (operation) => uml.returnResult(operation)?.$type,
      set: (operation, type) => put(resultOf(operation), 'type', type),
    },
    'Operation.lower': ofResult('$lower', 1),
    'Operation.upper': ofResult('$upper', 1),
    'Operation.isOrdered': ofResult('$isOrdered', false),
    'Operation.isUnique': ofResult('$isUnique', true),
    'OpaqueExpression.result': ({ $behavior }) => all($behavior).map(uml.returnResult)[0],
    // Older files and copying rules state it, though it can only be the enumeration.
    'EnumerationLiteral.classifier': {
      get: ({ $enumeration }) => all($enumeration),
      add() {},
      remove() {},
    },
    ...profileFeatures(),
    ...componentFeatures(),
    ...behaviourFeatures(),
  };
}

function profileFeatures(): Record<string, Getter> {
  return {
    'Stereotype.profile': (stereotype) => nearest('Profile', stereotype),
    'Extension.isRequired': ({ $ownedEnd }) => ((one($ownedEnd)?.$lower as number) ?? 0) > 0,
    'Extension.metaclass': ({ $memberEnd }) =>
      all($memberEnd).find((end) => !isA(end, 'ExtensionEnd'))?.$type,
  };
}

function componentFeatures(): Record<string, Getter> {
  const ofPort = (port: Element, provided: boolean): Element[] => {
    const type = one(port.$type);
    if (!type) return [];
    if (provided === (port.$isConjugated === true)) return uml.usedInterfaces(type);
    return isA(type, 'Interface') ? [type] : uml.realizedInterfaces(type);
  };
  const ofComponent = (component: Element, provided: boolean): Element[] =>
    distinct([
      ...[
        component,
        ...collect(uml.withInherited(component, '$realization'), '$realizingClassifier'),
      ].flatMap(provided ? uml.realizedInterfaces : uml.usedInterfaces),
      ...uml.withInherited(component, '$ownedPort').flatMap((port) => ofPort(port, provided)),
    ]);
  return {
    'Port.provided': (port) => ofPort(port, true),
    'Port.required': (port) => ofPort(port, false),
    'Component.provided': (component) => ofComponent(component, true),
    'Component.required': (component) => ofComponent(component, false),
    'ConnectableElement.end': (role) => referrersOf(role, /^role$/),
    'ConnectorEnd.definingEnd': (end) =>
      all(one(end.container?.$type)?.$memberEnd)[all(end.container?.$end).indexOf(end)],
    'Connector.kind': ({ $end }) => {
      const delegates = all($end).some(
        ({ $role, $partWithPort }) =>
          isA($role, 'Port') && !$partWithPort && !one($role)!.$isBehavior,
      );
      return EnumLiteral.of(delegates ? 'delegation' : 'assembly');
    },
    'DeploymentTarget.deployedElement': ({ $deployment }) =>
      collect(
        collect(collect($deployment, '$deployedArtifact'), '$manifestation'),
        '$utilizedElement',
      ),
    'RedefinableTemplateSignature.inheritedParameter': ({ $extendedSignature }) =>
      collect($extendedSignature, '$parameter'),
  };
}

function behaviourFeatures(): Record<string, Behaviour | Getter> {
  const regions = ({ $region }: Element): number => all($region).length;
  const contextOf = (behaviour: Element): Element | undefined => {
    const owner = nearest('BehavioredClassifier', behaviour.container);
    if (!owner || behaviour.containingFeature?.name === 'nestedClassifier') return undefined;
    return (isA(owner, 'Behavior') ? contextOf(owner) : undefined) ?? owner;
  };
  const machineContext: Getter = (element) => {
    const machine = nearest('StateMachine', element);
    return all(
      machine && (machine.$general as Element[]).length === 0
        ? (contextOf(machine) ?? machine)
        : machine,
    );
  };
  const transitions = (end: 'source' | 'target'): Behaviour => ({
    get: (vertex) => only('Transition', referrersOf(vertex, new RegExp(`^${end}$`))),
    add: (vertex, transition) => put(transition as Element, end, vertex),
    remove: (vertex, transition) => take(transition as Element, end, vertex),
  });
  return {
    'Behavior.context': contextOf,
    'Action.context': (action) => {
      const behaviour = nearest('Behavior', action);
      return behaviour && (contextOf(behaviour) ?? behaviour);
    },
    'Activity.node': inActivity('ownedNode'),
    'Activity.group': inActivity('ownedGroup'),
    'ActivityNode.activity': container('Activity', 'node'),
    'ActivityGroup.inActivity': container('Activity', 'group'),
    'Vertex.incoming': transitions('target'),
    'Vertex.outgoing': transitions('source'),
    'State.isComposite': (state) => regions(state) > 0,
    'State.isOrthogonal': (state) => regions(state) > 1,
    'State.isSimple': (state) => regions(state) === 0 && !state.$submachine,
    'State.isSubmachineState': ({ $submachine }) => $submachine !== undefined,
    'Region.redefinitionContext': machineContext,
    'State.redefinitionContext': machineContext,
    'Transition.redefinitionContext': machineContext,
    'ProtocolTransition.referred': ({ $trigger }) =>
      collect(only('CallEvent', collect($trigger, '$event')), '$operation'),
    'Message.messageKind': ({ $sendEvent, $receiveEvent }) => {
      if ($sendEvent) return EnumLiteral.of($receiveEvent ? 'complete' : 'lost');
      return EnumLiteral.of($receiveEvent ? 'found' : 'unknown');
    },
  };
}

/** Adding one makes a generalization. */
function generals(className: string): Behaviour {
  return {
    get: (classifier) => only(className, uml.parents(classifier)),
    add(classifier, general) {
      if (uml.parents(classifier).includes(general as Element)) return;
      put(addNew(classifier, 'generalization'), 'general', general);
    },
    remove: (classifier, general) =>
      all(classifier.$generalization)
        .filter(({ $general }) => $general === general)
        .forEach(remove),
  };
}

/** The container, if it is of the class. Setting it adds the element to the container's `list`. */
function container(className: string, list: string): Behaviour {
  return {
    get: (element) => only(className, element.container)[0],
    set(element, parent) {
      if (parent instanceof Element) put(parent, list, element);
      else if (isA(element.container, className)) detach(element);
    },
  };
}

/** A structured node is both a node and a group, and has a containment of its own. */
function inActivity(containment: string): Behaviour {
  const listFor = (value: Single): string =>
    isA(value, 'StructuredActivityNode') ? 'structuredNode' : containment;
  return {
    get: (activity) => [...all(activity[`$${containment}`]), ...all(activity.$structuredNode)],
    add: (activity, value) => put(activity, listFor(value), value),
    remove: (activity, value) => take(activity, listFor(value), value),
  };
}

function resultOf(operation: Element): Element {
  const result = uml.returnResult(operation) ?? addNew(operation, 'ownedParameter');
  put(result, 'direction', EnumLiteral.of('return'));
  return result;
}

function ofResult(field: `$${string}`, otherwise: Single): Behaviour {
  return {
    get: (operation) => uml.returnResult(operation)?.[field] ?? otherwise,
    set: (operation, value) => put(resultOf(operation), field.slice(1), value),
  };
}
