// `tclc dap`, through the client that VS Code's own adapters are tested with. .ci/dap runs this.

const assert = require("node:assert/strict");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { test } = require("node:test");
const { DebugClient } = require("@vscode/debugadapter-testsupport");

const TIME_CLOCK = path.resolve(__dirname, "../../examples/time-clock");
const THREAD = { threadId: 1 };

const PROGRAM = `.record person
    badge 4
    name  6
.end
.var staff person[300]
.var count 2
.var total 3
.macro bump(what)
    I,what,0-99:
    K,what,D[1]:
.end
#0:     K,'Ready',D:
#idle:  E,(F0,@count_up/F1,@fail/F2,@later/F3,@spin):  S:
#count_up:
        bump(count):
        %add:  K,'x',T:
        if count,='02':
            SR,'two':
        else:
            SR,'other':
        end:
        @idle:
#add:   AD,(total),(count),total:
        %:
#fail:  DI,1,0:
        @idle:
#later: T5,@ring:  RS,$7,1,@data:  @idle:
#ring:  K,'Rang ',D:  S:
#data:  RD,$7,D[2],2:  S:
#spin:  I,total,0-999:  @spin:
`;

const lineOf = (file, text) => fs.readFileSync(file, "utf8").split("\n").findIndex((line) => line.includes(text)) + 1;

class Editor extends DebugClient {
  output = "";

  static async open(context, files = { "a.tcs": PROGRAM }) {
    const editor = new Editor(process.env.TCLC, "dap", "tclc");
    editor.defaultTimeout = 60_000;
    editor.folder = fs.mkdtempSync(path.join(os.tmpdir(), "tclc-"));
    for (const [name, text] of Object.entries(files)) fs.writeFileSync(editor.file(name), text);
    editor.on("output", (event) => (editor.output += event.body.output));
    context.after(() => editor.stop().then(() => fs.rmSync(editor.folder, { recursive: true })));
    await editor.start();
    return editor;
  }

  file(name = "a.tcs") {
    return path.resolve(this.folder, name);
  }

  /** The client's own `waitForEvent` leaves a timer running. */
  event(name) {
    return new Promise((resolve) => this.once(name, (event) => resolve(event.body)));
  }

  async begin(configuration, configure = async () => {}) {
    await this.launch({ program: this.file(), clock: "virtual", ...configuration });
    await configure();
    await this.configurationDoneRequest();
  }

  async breakAt(file, ...wanted) {
    const breakpoints = wanted.map(({ at, ...rest }) => ({ line: lineOf(file, at), ...rest }));
    return (await this.setBreakpointsRequest({ source: { path: file }, breakpoints })).body.breakpoints;
  }

  /** Returns the reason of the halt that the action leads to, and each frame's name with the text that it marks. */
  async halts(action) {
    const [{ reason }] = await Promise.all([this.event("stopped"), action()]);
    const frames = (await this.stackTraceRequest(THREAD)).body.stackFrames.map(({ name, source, line, column, endColumn }) => {
      const text = source && fs.readFileSync(source.path, "utf8").split("\n")[line - 1].slice(column - 1, endColumn - 1);
      return name === text ? name : `${name} ${text}`;
    });
    return [reason, ...frames];
  }

  go(request, more = {}) {
    return this.halts(() => this.send(request, { ...THREAD, ...more }));
  }

  async type(expression) {
    return (await this.evaluateRequest({ expression, context: "repl" })).body.result;
  }

  /** The reference of what lies at the end of a scope's name and those of some variables. */
  async unfold(scope, ...names) {
    const { scopes } = (await this.scopesRequest({ frameId: 1 })).body;
    let reference = scopes.find((known) => known.name === scope).variablesReference;
    for (const name of names) {
      const { variables } = (await this.variablesRequest({ variablesReference: reference })).body;
      reference = variables.find((known) => known.name === name).variablesReference;
    }
    return reference;
  }

  async values(...names) {
    const { variables } = (await this.variablesRequest({ variablesReference: await this.unfold(...names) })).body;
    return Object.fromEntries(variables.map(({ name, value }) => [name, value]));
  }

  async set(names, name, value) {
    return (await this.setVariableRequest({ variablesReference: await this.unfold(...names), name, value })).body.value;
  }
}

const scene = (name, play, files) => test(name, { timeout: 120_000 }, async (context) => play(await Editor.open(context, files)));

scene("the time clock is debugged from a breakpoint to a booking", async (editor) => {
  const main = path.join(TIME_CLOCK, "main.tcs");
  await editor.begin({ program: undefined, project: TIME_CLOCK }, async () => {
    const [breakpoint] = await editor.breakAt(main, { at: "%book:", condition: "card = '00001234'" });
    assert.equal(breakpoint.verified, true);
  });
  for (const step of ["time 2026-03-02 07:58", "send 'J100001234Ada Keller'", "expect record 'OK'"]) {
    assert.equal(await editor.type(step), "ok");
  }
  assert.deepEqual(await editor.halts(() => editor.type("badge '00001234'")), ["breakpoint", "#swiped %book:"]);
  assert.match((await editor.values("Variables", "wanted")).name, /^'Ada Keller +'$/);
  assert.equal((await editor.values("Variables", "staff", "[0]")).badge, "'00001234'");

  assert.deepEqual(await editor.go("stepIn"), ["step", "#book K,'0',booked:", "#swiped %book:"]);
  assert.match((await editor.go("next"))[1], /^#book SE,/);
  await editor.set(["Variables"], "direction", "'O'");
  await editor.go("next");
  assert.match((await editor.values("Ring buffers", "$4"))["[0]"], /^'01\[O0000123420260302075800/);
  await editor.go("stepBack");
  assert.equal((await editor.values("Ring buffers")).$4, "0 bookings");
  assert.equal(await editor.type("direction"), "'I'");

  await editor.continueRequest(THREAD);
  await editor.type("expect record '01[I0000123420260302075800*'");
  assert.match(editor.output, /term> 01\[I00001234/);
  assert.match(editor.output, /│Welcome, Ada Keller/);
  await editor.type("ack");
  await editor.type("expect collected 1");
});

scene("the client's own check of a breakpoint passes, in the code that runs at the start", async (editor) => {
  editor.defaultTimeout = 5000;
  const line = lineOf(editor.file(), "#0:");
  await editor.hitBreakpoint({ program: editor.file() }, { path: editor.file(), line });
});

scene("breakpoints that are set before the launch are verified after it", async (editor) => {
  await editor.initializeRequest();
  const [pending] = await editor.breakAt(editor.file(), { at: "#count_up:" });
  await editor.configurationDoneRequest();
  const [changed] = await Promise.all([editor.event("breakpoint"), editor.launchRequest({ program: editor.file() })]);
  assert.deepEqual(changed.breakpoint, { id: pending.id, verified: true, line: lineOf(editor.file(), "bump(count)") });
  assert.deepEqual(await editor.halts(() => editor.type("press F0")), ["breakpoint", "#count_up bump(count):"]);
});

scene("steps go in, over and out of macros and subroutines, and back", async (editor) => {
  assert.deepEqual(await editor.halts(() => editor.begin({ stopOnEntry: true })), ["entry", "#0 K,'Ready',D:"]);
  await editor.go("next");
  assert.deepEqual(await editor.go("next"), ["step", "waiting for an event S:"]);
  assert.match(await editor.type("press F0"), /when you continue/);
  for (const [request, ...frames] of [
    ["next", "#count_up bump(count):"],
    ["stepIn", "bump() I,what,0-99:", "#count_up bump(count):"],
    ["next", "bump() K,what,D[1]:", "#count_up bump(count):"],
    ["stepOut", "#count_up %add:"],
    ["stepIn", "#add AD,(total),(count),total:", "#count_up %add:"],
    ["stepOut", "#count_up K,'x',T:"],
    ["next", "#count_up if count,='02':"],
    ["next", "#count_up SR,'other':"],
    ["stepBack", "#count_up if count,='02':"],
    ["stepBack", "#count_up %add:"],
    ["stepBack", "#count_up bump(count):"],
    ["next", "#count_up %add:"],
    ["next", "#count_up if count,='02':"],
  ]) {
    assert.deepEqual(await editor.go(request), ["step", ...frames], request);
  }
  assert.equal(await editor.type("total"), "'001'");
  assert.deepEqual(await editor.go("stepBack", { granularity: "instruction" }), ["step", "#count_up K,'x',T:"]);
  assert.deepEqual(await editor.go("reverseContinue"), ["entry", "#0 K,'Ready',D:"]);
});

scene("a breakpoint can have a condition, a hit count or a message", async (editor) => {
  await editor.begin({}, async () => {
    const set = await editor.breakAt(
      editor.file(),
      { at: "K,what", condition: "count>=3" },
      { at: "AD,", hitCondition: "2" },
      { at: "SR,'other'", logMessage: "now {count}" },
      { at: "#fail", condition: "cuont = 1" },
      { at: "#ring", condition: "record 'x'" },
    );
    assert.deepEqual(set.map(({ verified }) => verified), [true, true, true, false, false]);
    assert.match(set[3].message, /did you mean `count`/);
  });
  await editor.type("press F0");
  assert.match((await editor.halts(() => editor.type("press F0")))[1], /^#add/);
  assert.deepEqual(editor.output.match(/now .*/g), ["now '01'"]);
  await editor.continueRequest(THREAD);
  assert.deepEqual(await editor.halts(() => editor.type("press F0")), ["breakpoint", "bump() K,what,D[1]:", "#count_up bump(count):"]);
  assert.match((await editor.go("reverseContinue"))[1], /^#add/);
  assert.equal(await editor.type("count"), "'02'");
});

scene("a write halts even if it changes nothing, and so do a label and an error", async (editor) => {
  await editor.begin({}, async () => {
    const info = await editor.dataBreakpointInfoRequest({ variablesReference: await editor.unfold("Variables"), name: "total" });
    await editor.setDataBreakpointsRequest({ breakpoints: [{ dataId: info.body.dataId }] });
    await editor.setFunctionBreakpointsRequest({ breakpoints: [{ name: "later" }] });
  });
  await editor.go("pause");
  await editor.type("set count = 99");
  await editor.type("press F0");
  const halt = await editor.go("continue");
  assert.deepEqual(halt, ["data breakpoint", "#add AD,(total),(count),total:", "#count_up %add:"]);
  assert.equal(await editor.type("total"), "'000'");
  await editor.continueRequest(THREAD);
  assert.deepEqual(await editor.halts(() => editor.type("press F2")), ["breakpoint", "#later T5,@ring:"]);
  await editor.continueRequest(THREAD);
  assert.deepEqual(await editor.halts(() => editor.type("press F1")), ["exception", "#fail DI,1,0:"]);
  assert.equal((await editor.exceptionInfoRequest(THREAD)).body.exceptionId, "error 235");
});

scene("tables, fields, events and ring buffers are read and set", async (editor) => {
  await editor.begin({});
  await editor.type("press F2");
  await editor.go("pause");
  assert.equal(await editor.set(["Variables", "staff", "[299]"], "name", "Jörg"), "'Jörg  '");
  assert.equal(await editor.set(["Variables", "staff", "[299]"], "badge", "42"), "'0042'");
  await assert.rejects(editor.set(["Variables"], "count", "100"), /room for 2/);
  const page = await editor.variablesRequest({ variablesReference: await editor.unfold("Variables", "staff"), start: 299, count: 5 });
  assert.deepEqual(page.body.variables.map(({ value }) => value), ["'0042Jörg  '"]);
  assert.equal(await editor.set(["Fields"], "ER", "7"), "'0000000007'");
  assert.equal((await editor.values("Fields", "Px", "P10"))["P10+12,2"], "'01'");
  assert.equal((await editor.values("Fields", "TF"))["+2944"].includes("0042Jörg"), true);
  assert.equal((await editor.values("Fields", "CV"))["CV+133,8"], "(not shown)");
  assert.equal((await editor.values("Display"))["row 0"], "'Ready'");

  await editor.type("set P1+1,4 = @ring");
  assert.deepEqual(await editor.values("Armed events"), {
    F0: "@count_up",
    F1: "@fail",
    F2: "@later",
    F3: "@spin",
    "timer 0": "500ms, then @ring",
    "$7 at 1 byte": "@data",
    "P1+1,4": "@ring",
  });
  assert.equal(await editor.set(["Armed events"], "timer 0", "2s"), "2000ms, then @ring");
  assert.equal(await editor.set(["Armed events"], "F1", "off"), "off");
  assert.equal(await editor.set(["Ring buffers"], "$7", "'hi'"), "'hi'");
  await editor.continueRequest(THREAD);
  for (const step of ["expect row 2 'hi'", "wait 1999ms", "expect row 0 'Ready'", "wait 1ms", "expect row 0 'Rang'"]) {
    await editor.type(step);
  }
  assert.match(await editor.type("press F1"), /^ignored/);
  await assert.rejects(editor.type("expect count = 5"), /expected count to be 5/);
  await assert.rejects(editor.type("prses F0"), /did you mean `press`/);
});

scene("without a scenario, a timer runs out by itself", async (editor) => {
  await editor.begin({ clock: undefined }, () => editor.breakAt(editor.file(), { at: "#ring" }));
  assert.deepEqual(await editor.halts(() => editor.type("press F2")), ["breakpoint", "#ring K,'Rang ',D:"]);
});

scene("a step lasts as long as its statement waits, and many errors do not stop the clock", async (editor) => {
  await editor.halts(() => editor.begin({ stopOnEntry: true }, () => editor.setExceptionBreakpointsRequest({ filters: [] })));
  assert.deepEqual(await editor.go("next"), ["step", "#late I,T,3,0-999:"]);
  await editor.continueRequest(THREAD);
  for (const step of ["wait 9s", "wait 6s", "wait 5s", "expect T,3 = 201", "expect error 235"]) await editor.type(step);
}, { "a.tcs": "#0: RD,$7,S,T20,@late: S:\n#late: I,T,3,0-999: DI,1,0: T1,@late: S:\n" });

scene("a program that never stops can be paused, and stepped back", async (editor) => {
  await editor.begin({});
  await editor.type("press F3");
  await editor.threadsRequest();
  assert.equal((await editor.go("pause"))[0], "pause");
  await editor.go("next");
  const before = Number((await editor.type("total")).slice(1, -1));
  await editor.go("stepBack");
  assert.equal(Number((await editor.type("total")).slice(1, -1)), (before + 999) % 1000);
});

const WITH_TESTS = {
  "a.tcs": PROGRAM,
  "a.scenario": "program a.tcs\ntest right\n  press F0\n  expect count = 1\ntest wrong\n  press F0\n  expect count = 7\n",
};

scene("a test runs under the debugger, with its step at the bottom of the stack", async (editor) => {
  const scenario = editor.file("a.scenario");
  const first = await editor.halts(() =>
    editor.begin({ program: undefined, scenario, test: "right" }, () => editor.breakAt(scenario, { at: "press F0" })),
  );
  assert.deepEqual(first, ["breakpoint", "press F0"]);
  assert.deepEqual(await editor.go("stepIn"), ["step", "#count_up bump(count):", "press F0"]);
  const [{ exitCode }] = await Promise.all([editor.event("exited"), editor.continueRequest(THREAD)]);
  assert.equal(exitCode, 0);
}, WITH_TESTS);

scene("a failing test halts at its step, from where the cause can be stepped back to", async (editor) => {
  const configuration = { program: editor.file("a.scenario"), test: "wrong" };
  assert.deepEqual(await editor.halts(() => editor.begin(configuration)), ["exception", "expect count = 7"]);
  assert.match(editor.output, /expected count to be 7, but found '01'/);
  await editor.setDataBreakpointsRequest({ breakpoints: [{ dataId: "count" }] });
  assert.match((await editor.go("reverseContinue"))[1], /I,what/);
  await editor.go("continue");
  const [{ exitCode }] = await Promise.all([editor.event("exited"), editor.continueRequest(THREAD)]);
  assert.equal(exitCode, 1);
}, WITH_TESTS);

scene("a launch that cannot work says why", async (editor) => {
  await editor.initializeRequest();
  for (const [configuration, said] of [
    [{ program: editor.file("bad.tcs") }, /bad\.tcs:1:\d+: .*nowhere/],
    [{ program: editor.file("gone.tcs") }, /cannot read/],
    [{ cwd: editor.folder }, /give `program` or `project`/],
    [{ program: 3 }, /takes the name of a file/],
    [{ cwd: editor.folder, scenario: "a.scenario", test: "third" }, /its tests are: right, wrong/],
    [{ program: editor.file(), quirks: ["slow-restrat"] }, /slow-restart/],
  ]) {
    await assert.rejects(editor.launchRequest(configuration), said);
  }
}, { ...WITH_TESTS, "bad.tcs": "#0: @nowhere:\n" });
