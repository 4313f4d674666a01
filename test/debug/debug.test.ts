import { cpSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { CLI, folderWith } from '../support/command.js';
import { startAdapter } from './adapter.js';

const thread = { threadId: 1 };

/** Starts a session in the order that VS Code does. */
async function debug({ breakpoints = {}, filters, initialize, files, ...launch } = {}) {
  const cwd = folderWith(files);
  cpSync(new URL('shop', import.meta.url), cwd, { recursive: true });
  const adapter = startAdapter(CLI);
  const capabilities = await adapter.request('initialize', {
    adapterID: 'atl',
    supportsVariableType: true,
    ...initialize,
  });
  const args = ['-i', 'basket.xmi', '-o', 'bill.xmi'];
  const launched = adapter.send('launch', { program: 'Bill.atl', args, cwd, ...launch });
  await adapter.event('initialized');
  const setBreakpoints = (file, list) =>
    adapter.request('setBreakpoints', { source: { path: join(cwd, file) }, breakpoints: list });
  for (const [file, list] of Object.entries(breakpoints)) await setBreakpoints(file, list);
  if (filters) await adapter.request('setExceptionBreakpoints', { filters });
  await adapter.request('configurationDone');
  const move = async (command) => {
    await adapter.request(command, thread);
    return adapter.stop();
  };
  const children = async ({ variablesReference }, page) =>
    (await adapter.request('variables', { variablesReference, ...page })).variables;
  return {
    ...adapter,
    cwd,
    capabilities,
    launched: await launched,
    setBreakpoints,
    move,
    children,
  };
}

const inWords = (variables) => variables.map(({ name, value }) => `${name} = ${value}`);

test('runs to the end, prints and writes the output', async () => {
  const session = await debug();
  expect(await session.event('exited')).toEqual({ exitCode: 0 });
  await session.event('terminated');
  expect(session.output('stdout')).toBe('tea\njam\n');
  expect(readFileSync(join(session.cwd, 'bill.xmi'), 'utf8')).toContain('name="JAM" price="10"');
  await session.request('disconnect');
  expect(await session.exit).toEqual([0, null]);
  const { messages } = session;
  expect(messages[0]).toMatchObject({ command: 'initialize' });
  expect(messages.map(({ seq }) => seq)).toEqual(messages.map((_, index) => index + 1));
});

test('stops at a breakpoint each time, until it is removed', async () => {
  const session = await debug({ breakpoints: { 'Bill.atl': [{ line: 9 }] } });
  const { breakpoint } = await session.event('breakpoint');
  expect(breakpoint).toMatchObject({ verified: true, line: 9 });
  const first = await session.stop();
  expect(first).toMatchObject({ reason: 'breakpoint', hitBreakpointIds: [breakpoint.id] });
  expect(first.stack).toEqual(['guard of Item2Item:9']);
  expect(await (await session.move('continue')).evaluate('s.name')).toBe("'jam'");
  await session.setBreakpoints('Bill.atl', []);
  await session.request('continue', thread);
  expect(await session.event('exited')).toEqual({ exitCode: 0 });
});

test('moves a breakpoint to where something runs, or refuses it', async () => {
  const session = await debug({ stopOnEntry: true });
  expect((await session.stop()).reason).toBe('entry');
  const { breakpoints } = await session.setBreakpoints('Bill.atl', [{ line: 11 }, { line: 2 }]);
  expect(breakpoints).toMatchObject([{ verified: true, line: 12 }, { verified: false }]);
});

test('a condition may use variables and helpers', async () => {
  const session = await debug({
    breakpoints: { 'Bill.atl': [{ line: 13, condition: 's.taxed() > 6' }] },
  });
  expect(await (await session.stop()).evaluate('t.name')).toBe("'JAM'");
  await session.request('continue', thread);
  await session.event('terminated');
});

test.each([
  ['s.price +', /In the condition s\.price \+: /],
  ['s.price', /gave the Integer 3, which is not a Boolean/],
])('the faulty condition %s stops the run and says why', async (condition, message) => {
  const session = await debug({ breakpoints: { 'Bill.atl': [{ line: 12, condition }] } });
  await session.stop();
  expect(session.output('console')).toMatch(message);
});

test('steps over bindings and statements, and on to the next application', async () => {
  const session = await debug({ breakpoints: { 'Bill.atl': [{ line: 12 }] } });
  await session.stop();
  const stacks = [];
  for (let i = 0; i < 4; i++) stacks.push(...(await session.move('next')).stack);
  expect(stacks).toEqual([13, 16, 17, 7].map((line) => `rule Item2Item:${line}`));
});

test('steps into a helper of a library and out again, with the call stack', async () => {
  const session = await debug({ breakpoints: { 'Bill.atl': [{ line: 13 }] } });
  await session.stop();
  const inside = await session.move('stepIn');
  expect(inside.stack).toEqual([expect.stringMatching(/^helper taxed:[34]$/), 'rule Item2Item:13']);
  expect(inside.frames[0].source.path).toBe(join(session.cwd, 'Tax.atl'));
  expect(await inside.evaluate('self.price')).toBe('3');
  expect(await inside.evaluate('t.name', 1)).toBe("'TEA'");
  const page = await session.request('stackTrace', { ...thread, startFrame: 1, levels: 1 });
  expect(page).toEqual({ stackFrames: [inside.frames[1]], totalFrames: 2 });
  expect((await session.move('stepOut')).stack).toEqual(['rule Item2Item:13']);
});

test('shows variables, module attributes and models as trees', async () => {
  const session = await debug({ breakpoints: { 'Bill.atl': [{ line: 17 }] } });
  const { frames } = await session.stop();
  const { scopes } = await session.request('scopes', { frameId: frames[0].id });
  const [locals, attributes, models] = await Promise.all(
    scopes.map((each) => session.children(each)),
  );
  expect(locals).toMatchObject([
    { name: 's', type: 'Item' },
    { name: 't', type: 'Item' },
  ]);
  expect(inWords(await session.children(locals[1]))).toEqual(["name = 'TEA'", 'price = 6']);
  expect(inWords(attributes)).toEqual(['count = 1']);
  expect(inWords(models)).toEqual(['IN = Sequence (1)', 'OUT = Sequence (2)']);
  const [basket] = await session.children(models[0]);
  const [, items] = await session.children(basket);
  expect(items.indexedVariables).toBe(3);
  const page = await session.children(items, { filter: 'indexed', start: 1, count: 1 });
  expect(page).toMatchObject([{ name: '2', value: expect.stringContaining('jam') }]);

  await session.move('continue');
  const stale = await session.send('variables', { variablesReference: items.variablesReference });
  expect(stale).toMatchObject({ success: false, message: expect.stringContaining('earlier stop') });
});

test('watches are OCL on the run as it is now', async () => {
  const session = await debug({
    breakpoints: { 'Bill.atl': [{ line: 17, condition: "s.name = 'jam'" }] },
  });
  const { evaluate, frames } = await session.stop();
  await session.setBreakpoints('Tax.atl', [{ line: 4 }]);
  expect(await evaluate('thisModule.count')).toBe('2');
  expect(await evaluate("Shop!Item.allInstancesFrom('IN')->collect(i | i.taxed())->sum()")).toBe(
    '16',
  );
  expect(await evaluate("thisModule.resolveTemp(s, 't') = t")).toBe('true');
  expect(await evaluate('s.price / 2')).toBe('2.5');
  const tuple = await session.request('evaluate', { expression: "Tuple{a = Map{('k', #v)}}" });
  const [map] = await session.children(tuple);
  expect(inWords(await session.children(map))).toEqual(["'k' = #v"]);
  for (const expression of ['s.nmae', 'nobody', '1 +']) {
    const refusal = await session.send('evaluate', { expression, frameId: frames[0].id });
    expect(refusal.success).toBe(false);
    expect(refusal.message).not.toMatch(/internal|defect/i);
  }
  await session.request('continue', thread);
  expect(await session.event('exited')).toEqual({ exitCode: 0 });
});

test('stops on an error, where it happened', async () => {
  const session = await debug({ program: 'Fails.atl' });
  const { reason, stack, evaluate } = await session.stop();
  expect([reason, ...stack]).toEqual(['exception', 'helper share:5', 'rule Item2Item:9']);
  expect(await evaluate('self.name')).toBe("'air'");
  expect((await session.request('exceptionInfo', thread)).description).toMatch(/zero/i);
  await session.request('next', thread);
  expect(await session.event('exited')).toEqual({ exitCode: 1 });
  expect(session.output('stderr')).toContain('Fails.atl:5');
  expect(existsSync(join(session.cwd, 'bill.xmi'))).toBe(false);
});

test.each([{ filters: [] }, { noDebug: true }])(
  'does not stop on an error with %j',
  async (options) => {
    const session = await debug({ program: 'Fails.atl', ...options });
    expect(await session.event('exited')).toEqual({ exitCode: 1 });
  },
);

test('pauses and terminates a run that does not end', async () => {
  const session = await debug({ program: 'Endless.atl', args: [] });
  expect((await session.request('threads')).threads).toHaveLength(1);
  expect((await session.move('pause')).reason).toBe('pause');
  await session.request('continue', thread);
  expect((await session.send('stackTrace', thread)).message).toContain('not paused');
  await session.request('terminate');
  await session.event('terminated');
});

test('exits when the editor goes away during a stop', async () => {
  const session = await debug({ stopOnEntry: true });
  await session.stop();
  session.hangUp();
  expect(await session.exit).toEqual([0, null]);
});

test('counts lines from 0 and names files by URI for an editor that does', async () => {
  const session = await debug({
    initialize: { linesStartAt1: false, columnsStartAt1: false, pathFormat: 'uri' },
    breakpoints: { 'Bill.atl': [{ line: 11 }] },
  });
  const { frames } = await session.stop();
  expect(frames[0]).toMatchObject({
    line: 11,
    column: 6,
    source: { path: expect.stringMatching(/^file:/) },
  });
});

test.each([
  [{ program: undefined }, "no 'program'"],
  [{ args: '-i x' }, 'not a list'],
  [{ args: ['--fast'] }, "unknown option '--fast'"],
  [{ args: ['--watch'] }, '--watch'],
  [{ cwd: '/no/such/folder' }, 'no folder'],
])('refuses to launch with %j', async (launch, message) => {
  const { launched } = await debug(launch);
  expect(launched).toMatchObject({ success: false, message: expect.stringContaining(message) });
});

test.each(['atl2010', 'emftvm'])(
  'follows calls of rules in %s, with their variables',
  async (compiler) => {
    const module = `-- @atlcompiler ${compiler}
    module Calls; create OUT : Shop from IN : Shop;
    rule Basket { from b : Shop!Basket using { n : Integer = 2; } to t : Shop!Basket do {
      for (i in b.items) {
        thisModule.Copy(i);
      } } }
    lazy rule Copy { from s : Shop!Item to c : Shop!Item (
      price <- let p : Integer = s.price in if p > 4 then
        p
      else 0 endif) }`;
    const session = await debug({
      files: { 'Calls.atl': module },
      program: 'Calls.atl',
      breakpoints: { 'Calls.atl': [{ line: 9 }] },
    });
    const { stack, evaluate } = await session.stop();
    expect(stack).toEqual(['rule Copy:9', 'rule Basket:5']);
    expect(await evaluate('p + s.price')).toBe('10');
    expect(await evaluate('i.name + n.toString()', 1)).toBe("'jam2'");
  },
);

test('endless recursion ends with a message, in a watch and in the run', async () => {
  const files = {
    'Deep.atl': 'query Deep = thisModule.f(); helper def : f() : Integer = 1 + thisModule.f();',
  };
  const session = await debug({ files, program: 'Deep.atl', args: [], stopOnEntry: true });
  await session.stop();
  expect((await session.send('evaluate', { expression: 'thisModule.f()' })).success).toBe(false);
  await session.request('continue', thread);
  expect(await session.event('exited')).toEqual({ exitCode: 1 });
  expect(session.output('stderr')).toContain('recursion-too-deep');
});

test("runs a project's task, with its echo and a model on standard output", async () => {
  const script = `<project><target name="bill"><echo message="Billing"/>
    <atl.loadModel name="Shop" metamodel="MOF" path="Shop.km3"/>
    <atl.loadModel name="in" metamodel="Shop" path="basket.xmi"/>
    <atl.saveModel model="in" path="/dev/stdout"/></target></project>`;
  const session = await debug({
    files: { 'build.xml': script },
    program: 'build.xml',
    args: ['bill'],
  });
  await session.event('exited');
  expect(session.output('stdout')).toContain('name="jam"');
  expect(session.output('stderr')).toContain('Billing');
});
