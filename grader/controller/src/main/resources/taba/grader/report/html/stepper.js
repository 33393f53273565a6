"use strict";
// Replays the log that the worker's StepEntries describes. Its texts only ever become text nodes.
(() => {
  const CHAR = 7.3, CELL = 26, PIN = 17, MAX_PINS = 6;
  const fill = (node, children) => {
    node.append(...children.flat(9).filter(child => child));
    return node;
  };
  const tag = (name, classes, ...children) =>
    fill(Object.assign(document.createElement(name), { className: classes }), children);
  const code = text => tag("code", "", text);
  const shape = (name, attributes, ...children) => {
    const node = document.createElementNS("http://www.w3.org/2000/svg", name);
    for (const key in attributes) node.setAttribute(key, attributes[key]);
    return fill(node, children);
  };
  // Characters that would hide or reorder their neighbours are spelled as Java escapes.
  const spelled = (key, value) => typeof value != "string" ? value : value.replace(
    /(?![\t\u200c\u200d])[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu,
    c => c.split("").map(unit => "\\u" + unit.charCodeAt().toString(16).toUpperCase().padStart(4, 0)).join(""));

  // Gives each step with all that it shows. Steps share whatever has not changed.
  function replay(log) {
    const [, names, continuations, cut, wrong, turn, calls, traversals] = log.at(-1);
    const inputs = [], values = [], scopes = [], steps = [], titles = new Map(), homes = new Map();
    for (const [kind, title, , , object] of log) if (kind == "scope" && !titles.has(object)) titles.set(object, title);
    const named = (object, otherwise) =>
      continuations.includes(object) ? "continuation_" + continuations.indexOf(object) : otherwise;
    let cells = [], held = [], stack = [], passed = new Set(), passing = [], written = [], set = [], sites = [];
    const entries = {
      input(argument, form, end) {
        homes.set(names[argument], inputs.length);
        inputs.push({ name: names[argument], form, end });
      },
      cell(id, input, label, links) {
        cells[id] = { id, input, label, links };
        if (steps.length) written.push(id);
      },
      site: place => sites.push(place),
      pass: id => passing.push(id),
      value(text, pointers) {
        const name = (mark, object) => named(+object, titles.get(+object) ?? "function");
        values.push({ text: text.replace(/\ue000(\d+)\ue000/g, name), pointers });
      },
      scope(title, file, line, object) {
        scopes.push({ id: scopes.length, title: named(object, title), file, line, object, continues: named(object, "") });
        held.push(new Map());
      },
      set(id, name, value) {
        held[id] = new Map(held[id]);
        value < 0 ? held[id].delete(name) : held[id].set(name, values[value]);
        set.push(id + " " + name);
      },
      step(kind, id, line, detail, count) {
        const change = parts => stack = [...stack.slice(0, -1), { ...stack.at(-1), ...parts }];
        if (kind == "call") {
          if (stack.length) change({ line: detail });
          stack = [...stack, { scope: scopes[id], got: [] }];
        }
        change({ line });
        const ends = kind == "return" || kind == "throw";
        passed = new Set([...passed, ...passing]);
        const step = { kind, stack, top: stack.at(-1), held, cells, passed, passing, written, set, sites, detail, count, printed: [] };
        step.result = ends ? values[detail] : undefined;
        step.pen = kind == "call" && scopes[id].continues ? "continuation" : kind;
        follow(step);
        steps.push(step);
        if (ends) {
          stack = stack.slice(0, -1);
          if (stack.length && step.result) change({ got: [...stack.at(-1).got, step].slice(-2) });
        }
        [held, cells, passing, written, set, sites] = [[...held], [...cells], [], [], [], []];
      },
      print: (at, line) => (steps[at] ?? (cut ? null : steps.at(-1)))?.printed.push(line),
      end() {},
    };
    // Finds a step's cursors and the closures that it can reach. All lists share one end, so a
    // variable that holds it is put at the end of the list on which that name was last seen.
    function follow(step) {
      step.pins = new Map();
      step.closures = [];
      const visit = (name, value, look) => {
        for (const [path, kind, id] of value.pointers) {
          const key = path || name, label = (name + path).replace(/^this\./, "");
          if (kind == "cell") homes.set(key, cells[id].input);
          if (kind == "closure") {
            if (!step.closures.includes(scopes[id])) step.closures.push(scopes[id]);
          } else if (kind == "cell" || homes.has(key)) {
            const place = kind == "cell" ? id : "end" + homes.get(key), pins = step.pins.get(place) ?? [];
            if (!pins.some(pin => pin.label == label)) step.pins.set(place, [...pins, { label, look }]);
          }
        }
      };
      const visitAll = (id, look) => held[id].forEach((value, name) => visit(name, value, look));
      if (step.kind == "return" && step.result) visit("↩", step.result, "return");
      visitAll(step.top.scope.id, "call");
      visitAll(0, "cursor");
      const waiting = step.stack.slice(0, -1).reverse(), now = new Map(homes);
      waiting.forEach(frame => visitAll(frame.scope.id, "start waiting"));
      for (const closure of step.closures) visitAll(closure.id, "continuation waiting");
      now.forEach((input, key) => homes.set(key, input));
    }
    for (const [kind, ...parts] of log) entries[kind](...parts);
    return { inputs, scopes, steps, cut, wrong, turn, breaks: { calls, traversals } };
  }

  // Places a step's cells: a list or an array in a row, and a tree by its links as they are now.
  function layOut(run, step, sizes) {
    const places = new Map(), tops = [];
    let y = 0, right = 0;
    run.inputs.forEach((input, index) => {
      const { pitch, pins, left } = sizes[index], own = step.cells.filter(cell => cell.input == index);
      const row = CELL + pins * PIN + (input.form == "tree" ? 16 : 6);
      y += sizes[index].arcs ? 26 : 4;
      tops.push(y);
      let next = 0, rows = 1;
      const put = (id, column, depth) => {
        places.set(id, { x: left + (column + .5) * pitch, y: y + depth * row, width: sizes[index].width });
        right = Math.max(right, left + (column + 1) * pitch);
        rows = Math.max(rows, depth + 1);
        return column;
      };
      const hang = (cell, depth) => {
        places.set(cell.id, null);
        const fresh = id => id >= 0 && !places.has(id) && step.cells[id].input == index;
        if (!cell.links.some(fresh)) return put(cell.id, next++, depth);
        const columns = cell.links.map(id => fresh(id) ? hang(step.cells[id], depth + 1) : next++);
        return put(cell.id, (columns[0] + columns.at(-1)) / 2, depth);
      };
      if (input.form == "tree") {
        const linked = new Set(own.flatMap(cell => cell.links));
        for (const cell of [...own.filter(cell => !linked.has(cell.id)), ...own]) if (!places.has(cell.id)) hang(cell, 0);
      } else {
        own.forEach(cell => put(cell.id, next++, 0));
        if (input.form == "list") put("end" + index, next, 0);
      }
      y += rows * row;
    });
    return { places, tops, width: right + 2, height: y };
  }

  const short = label => label.length > 14 ? label.slice(0, 13) + "…" : label;

  // The room that each input needs in any step, so that nothing shifts between steps.
  function measure(run) {
    const left = Math.max(0, ...run.inputs.map(input => short(input.name).length)) * CHAR + 8;
    return run.inputs.map((input, index) => {
      let width = input.form == "tree" ? CELL : 36, pitch = 0, pins = 0, arcs = false;
      for (const step of run.steps) {
        const own = step.cells.filter(cell => cell.input == index);
        for (const cell of own) {
          width = Math.max(width, cell.label.length * CHAR + 12);
          arcs ||= input.form == "list" && cell.links[0] >= 0 && cell.links[0] != cell.id + 1;
        }
        for (const place of [...own.map(cell => cell.id), input.form == "list" && "end" + index]) {
          const here = step.pins.get(place) ?? [];
          pins = Math.max(pins, Math.min(MAX_PINS, here.length));
          for (const pin of here) pitch = Math.max(pitch, short(pin.label).length * 6.7 + 13);
        }
      }
      pitch = Math.max(pitch, width + { list: 20, tree: 30, array: 0 }[input.form]);
      return { left, pitch, pins, arcs, width: input.form == "array" ? pitch : width };
    });
  }

  function draw(run, step, sizes) {
    const { places, tops } = layOut(run, step, sizes), links = [], boxes = [], pins = [];
    const link = d => links.push(shape("path", { class: "link", d }));
    const head = (x, y, angle) => [-.45, .45].map(turn =>
      `M${x} ${y}l${-6 * Math.cos(angle + turn)} ${-6 * Math.sin(angle + turn)}`).join("");
    for (const [id, { x, y, width }] of places) {
      const cell = step.cells[id], input = run.inputs[cell ? cell.input : id.slice(3)];
      const beyond = !cell || (input.form == "array" && step.cells[id + 1]?.input != cell.input);
      const looks = [beyond && "end", step.passed.has(id) && "passed", step.passing.includes(id) && "passing", step.written.includes(id) && "written"];
      boxes.push(
        shape("rect", { class: "cell " + looks.filter(look => look).join(" "), x: x - width / 2, y, width, height: CELL, rx: { tree: 13, list: 4, array: 0 }[input.form] }),
        shape("text", { x, y: y + 17 }, cell ? cell.label : input.end));
      for (const target of cell?.links ?? []) {
        const to = places.get(target < 0 && input.form == "list" ? "end" + cell.input : target);
        if (!to) continue;
        const from = x + width / 2, middle = y + CELL / 2;
        if (input.form == "list" && to.y == y && Math.abs(to.x - x - sizes[cell.input].pitch) < 1) {
          link(`M${from} ${middle}H${to.x - width / 2}` + head(to.x - width / 2, middle, 0));
        } else if (target < 0) {
          link(`M${from} ${middle}h8m0 -6v12`);
        } else if (to.y == y) {
          const side = to.x > x ? 6 : -6;
          link(`M${x + side} ${y}C${x + side} ${y - 28} ${to.x - side} ${y - 28} ${to.x - side} ${y}` + head(to.x - side, y, Math.PI / 2));
        } else {
          const [start, stop] = to.y > y ? [middle, to.y] : [middle, to.y + CELL];
          link(`M${x} ${start}L${to.x} ${stop}` + head(to.x, stop, Math.atan2(stop - start, to.x - x)));
        }
      }
      const here = step.pins.get(id) ?? [];
      here.slice(0, MAX_PINS).forEach(({ label, look }, row) => {
        const more = row == MAX_PINS - 1 && here.length > MAX_PINS, text = more ? "+" + (here.length - row) : short(label);
        const wide = text.length * 6.7 + 10, top = y + CELL + 4 + row * PIN;
        pins.push(shape("g", { class: "pin " + look, "data-on": cell ? cell.label : input.end },
          shape("rect", { x: x - wide / 2, y: top, width: wide, height: PIN - 2, rx: 7 }),
          shape("text", { x, y: top + 11.5 }, text)));
      });
    }
    return [run.inputs.map((input, i) => shape("text", { class: "name", y: tops[i] + 17 }, short(input.name))), links, boxes, pins].flat();
  }

  function tell(step) {
    const { kind, top, result } = step, name = code(top.scope.title), caller = step.stack.at(-2);
    const variables = [...step.held[top.scope.id]];
    const list = pairs => pairs.map(([key, value], i) => [i ? ", " : "", code(key + " = " + value.text)]);
    const back = caller ? [" to ", code(caller.scope.title)] : "";
    const assigned = [...variables, ...step.held[0]].filter(([key]) => key == step.detail).slice(0, 1);
    return {
      call: () => [caller ? [code(caller.scope.title), top.scope.continues ? " applies " : " calls "] : "The run starts in ", name,
        step.count ? [" with ", list(variables.slice(0, step.count))] : ""],
      return: () => [name, " returns", result ? [" ", code(result.text)] : "", back],
      throw: () => [name, " throws ", code(result.text), back],
      assign: () => [name, " sets ", list(assigned)],
      loop: () => [name, " is at the top of a loop"],
      change: () => [name, step.written.length ? " writes to a cell" : " changes what an object holds"],
      stop: () => ["The run was stopped in ", name],
    }[kind]();
  }

  function describe(run, step) {
    const card = (scope, classes, where, hide, ...more) => tag("div", "scope " + classes,
      tag("p", "", code(scope.title), tag("small", "", where)),
      tag("ul", "", [...step.held[scope.id]].filter(([name]) => !(hide && name.startsWith("this."))).map(([name, value]) =>
        tag("li", step.kind != "call" && step.set.includes(scope.id + " " + name) ? "new" : "", code([tag("span", "", name + " = "), value.text])))),
      more);
    const outcome = (ended, verbs) => [verbs[+(ended.kind == "throw")], ended.result ? [" ", code(ended.result.text)] : ""];
    const frames = step.stack.map(frame => {
      const runs = frame == step.top, line = frame.line ? "line " + frame.line : "";
      return card(frame.scope, runs ? "frame running " + step.pen : "frame", runs ? line : "waits" + (line && " at " + line), !runs,
        frame.got.map(ended => tag("p", "got", code(ended.top.scope.title), outcome(ended, [" returned", " threw"]))),
        runs && /return|throw/.test(step.kind) && tag("p", "outcome", outcome(step, ["↩ returns", "throws"])));
    }).reverse();
    // A closure that has been applied shows what it holds in its frame.
    const closures = step.closures
      .filter(scope => !step.stack.some(frame => frame.scope.object == scope.object))
      .sort((a, b) => b.object - a.object)
      .map(scope => card(scope, "continuation", scope.line ? "made at line " + scope.line : ""));
    const section = (title, cards) => cards.length > 0 && [tag("h3", "", title), cards];
    return [
      section("Running", frames.slice(0, 1)),
      section("Shared", step.held[0].size ? [card(run.scopes[0], "", "")] : []),
      section("Continuations and what they hold", closures),
      section("Waiting, the latest first", frames.slice(1))];
  }

  // The steps that a button jumps to, each with its label.
  function landmarks(run, rules) {
    const { steps } = run, last = steps.length - 1, marks = [[run.turn, "Turning point", "return"]];
    for (const rule of rules) {
      const id = rule.dataset.rule, places = rule.dataset.places.split("\n");
      const on = frame => frame && places.includes(frame.scope.file + ":" + frame.line);
      const blamed = step => on(step.top) || (step.kind == "call" && on(step.stack.at(-2))) || step.sites.some(site => places.includes(site));
      const typical = step => ({ loops: step.kind == "loop", mutation: step.written.length })[id];
      const tests = [step => typical(step) && blamed(step), typical, blamed];
      // A count or a walk breaks its rule only from some step on, and perhaps not on a small input.
      marks.push([run.breaks[id] ?? tests.map(test => steps.findIndex(test)).find(at => at >= 0), rule.textContent, "fault"]);
    }
    if (!run.cut && steps[last].kind == "throw") {
      marks.push([steps.findLastIndex(step => step.kind != "throw") + 1, "The exception", "fault"]);
    } else if (!run.cut && (run.wrong || steps[last].kind == "stop")) {
      marks.push([last, run.wrong ? "The wrong answer" : "The stop", "fault"]);
    }
    return marks.filter(([at]) => at >= 0);
  }

  function listings(rows) {
    const files = new Map();
    let lines;
    for (const row of rows) {
      if (row.dataset.file) files.set(row.dataset.file, lines = new Map());
      lines.set(+row.dataset.line, row.textContent);
    }
    for (const [file, texts] of files) {
      const indent = Math.min(...[...texts.values()].map(text => text.search(/\S/)).filter(at => at >= 0));
      const pre = tag("pre", "source"), shown = new Map();
      pre.tabIndex = 0;
      for (const [number, text] of texts) {
        shown.set(number, tag("span", "", tag("i", "", "" + number), text.slice(indent)));
        shown.get(number).style.setProperty("--hang", Math.min(16, text.search(/\S|$/) - indent + 4) + "ch");
        fill(pre, [shown.size > 1 && !texts.has(number - 1) && tag("span", "", tag("i", "", "⋮")), shown.get(number)]);
      }
      files.set(file, { pre, shown });
    }
    return files;
  }

  function build(root, keyboard) {
    const run = replay(JSON.parse(root.dataset.log, spelled)), { steps } = run, last = steps.length - 1;
    const marks = landmarks(run, root.querySelectorAll("[data-rule]"));
    const files = listings(root.querySelectorAll("[data-line]"));
    let at = 0;
    const button = (classes, text, target, label) => {
      const node = tag("button", classes, text);
      node.onclick = () => show(target());
      if (label) node.title = node.ariaLabel = label;
      return node;
    };
    const moves = [
      button("", "⇤", () => 0, "First step"), button("", "‹ Back", () => at - 1),
      button("next", "Next ›", () => at + 1), button("", "⇥", () => last, "Last step")];
    const jumps = marks.map(([step, label, look]) => button(look, label, () => step));
    const deepest = Math.max(3, ...steps.map(step => step.stack.length));
    const bars = steps.map(step => {
      const bar = tag("i", step.pen);
      bar.style.height = 100 * step.stack.length / deepest + "%";
      return bar;
    });
    const depths = Object.assign(tag("div", "depths", bars), { title: "How many calls are open at each step" });
    depths.onclick = event => {
      const box = depths.getBoundingClientRect();
      show(Math.floor((event.clientX - box.left) / box.width * steps.length));
    };
    const slider = Object.assign(tag("input", ""), { type: "range", min: 0, max: last, ariaLabel: "Step" });
    // The thumb stands under the middle of its step's bar.
    slider.style.width = `calc((100% - 1rem) * ${last / steps.length} + 1rem)`;
    slider.oninput = () => show(+slider.value);
    const sizes = measure(run), layouts = steps.map(step => layOut(run, step, sizes));
    const [width, height] = ["width", "height"].map(side => Math.max(...layouts.map(layout => layout[side])));
    const picture = shape("svg", { viewBox: `0 0 ${width} ${height}`, role: "img" });
    Object.assign(picture.style, { maxWidth: width * 1.15 + "px", minWidth: width * .8 + "px" });
    const count = tag("p", "count"), story = tag("div", ""), cells = tag("div", "cells", picture);
    const source = tag("div", ""), scopes = tag("div", "scopes");
    story.ariaLive = "polite";
    scopes.tabIndex = 0;
    const body = tag("div", "",
      tag("div", "controls", tag("div", "buttons", moves, count, jumps.length && tag("span", "", jumps)), depths, slider),
      story, run.inputs.length && cells, tag("div", "panes", files.size && source, scopes),
      tag("p", "keys", "Keys: ← and → step, Home and End go to the ends, T to the turning point, R to the fault. ",
        "A filled label is a variable of the running call, a hollow one is waiting, and ↩ is the result."));
    body.tabIndex = -1;
    root.append(body);

    function showSource(step) {
      const frame = step.stack.findLast(frame => frame.scope.file), file = files.get(frame?.scope.file);
      if (!file) return source.replaceChildren(tag("p", "aside", "This step's source is not in the submission."));
      if (source.lastChild != file.pre) source.replaceChildren(tag("h3", "", frame.scope.file.split("/").at(-1)), file.pre);
      file.shown.forEach((row, line) => {
        row.classList.toggle("waits", step.stack.some(other => other.scope.file == frame.scope.file && other.line == line));
        row.ariaCurrent = line == frame.line ? "step" : null;
      });
      const row = file.shown.get(frame.line), { pre } = file;
      if (row && (row.offsetTop - 20 < pre.scrollTop || row.offsetTop + row.offsetHeight + 20 > pre.scrollTop + pre.clientHeight)) {
        pre.scrollTop = row.offsetTop - (pre.clientHeight - row.offsetHeight) / 2;
      }
    }

    function show(wanted) {
      at = Math.max(0, Math.min(last, wanted));
      const step = steps[at], notes = marks.filter(([marked]) => marked == at).map(([, label]) => label);
      if (at == last && run.cut) notes.push("The run goes on, but the page has no room for more steps");
      slider.value = at;
      count.textContent = `${at + 1} / ${last + 1}`;
      slider.ariaValueText = `Step ${at + 1} of ${last + 1}`;
      moves.forEach((move, i) => move.ariaDisabled = at == (i < 2 ? 0 : last));
      jumps.forEach((jump, i) => jump.ariaCurrent = marks[i][0] == at);
      bars.forEach((bar, i) => bar.className = steps[i].pen + (i < at ? " past" : i == at ? " now" : ""));
      story.className = "story " + (marks.some(([marked, , look]) => marked == at && look == "fault") ? "fault" : step.pen);
      story.replaceChildren(tag("p", "", notes.length && tag("b", "", notes.join(" · ")), tell(step), "."),
        ...step.printed.map(line => tag("p", "", "Printed before this: ", code(line))));
      picture.replaceChildren(...draw(run, step, sizes));
      picture.ariaLabel = "The input. " + [...picture.querySelectorAll(".pin:not(.waiting)")].map(pin => `${pin.textContent} is at ${pin.dataset.on}.`).join(" ");
      const pin = picture.querySelector(".pin:not(.waiting)")?.getBoundingClientRect(), view = cells.getBoundingClientRect();
      if (pin && (pin.left < view.left || pin.right > view.right)) cells.scrollLeft += pin.left - view.left - view.width / 3;
      showSource(step);
      scopes.replaceChildren();
      fill(scopes, describe(run, step));
    }

    keyboard.addEventListener("keydown", event => {
      const faults = marks.filter(([, , look]) => look == "fault").map(([step]) => step).sort((a, b) => a - b);
      const key = event.key.length == 1 ? event.key.toUpperCase() : event.key;
      const target = { ArrowLeft: Math.max(0, at - 1), ArrowRight: at + 1, Home: 0, End: last, T: run.turn, R: faults.find(step => step > at) ?? faults[0] }[key];
      if (root.open && target >= 0 && !(event.ctrlKey || event.metaKey || event.altKey)) {
        event.preventDefault();
        show(target);
      }
    });
    show(0);
  }

  const alone = document.body.classList.contains("one-run");
  for (const root of document.querySelectorAll(".stepper")) {
    let built = false;
    const start = () => {
      if (root.open && !built) build(root, alone ? document : root);
      built ||= root.open;
    };
    root.hidden = false;
    root.open = alone || !root.closest(".card").querySelector(".badge.accepted");
    root.addEventListener("toggle", start);
    start();
  }
})();
