// What engine/bivio/publish/compiled.py writes. The build joins the scripts of this folder into one.

declare const WORDS: Record<string, string>;
declare const SITE: { title: string; rulebook: string; issue: string; revisions: string[]; plants: string[]; search: { noise: string[]; endings: string[]; synonyms: string[][] } };

interface Window {
  BIVIO_SEARCH: SearchData;
  __index: { docs: IndexedPage[] };
  BIVIO_PLANT?: Plant;
  BivioProgress?: typeof Progress;
  BivioInterlocking?: typeof Interlocking;
}

type Value = boolean | string;
/** A value, the number of a slot, or an operator and its parts. */
type Term = Value | number | [string, ...Term[]];
type Effect = [slot: number, value: Term];

interface Condition { says: string; that: Term; bypass: Term }
interface Provision { id: string; says: string; cites: [source: string, key: string][]; ground: boolean; when: Term; requires: Condition[] }
interface Rule extends Provision { effects: Effect[]; after: number; cases: [Term, Term][]; logs: string }
interface Duty extends Provision { to: string; due: "at-once" | "by-the-end" | null; roles: string[] }
interface Property extends Provision { hazard: string }
interface Slot { name: string; kind: string; initial: Value; term?: Term; rules?: Rule[] }

interface Action {
  device: string; says: string; role: string | null; hidden: boolean; mends: boolean;
  form: string; possible: Term; effects: Effect[]; rules: Rule[]; duties: Duty[];
}
interface Indication {
  id: string; device: string; name: string; hidden: boolean; term: Term;
  states: [value: Value, says: string, look: string, brief: string][];
}
/** One step of a control, with an action for each role that may take it. */
interface Move { actions: number[]; label: string; to?: Value }
interface Instrument {
  kind: "lever" | "switch" | "lock" | "seal" | "push" | "form" | "hand" | "word"; slot?: number; key?: string; moves: Move[];
}
interface Device {
  id: string; name: string; plate: string; group: string; place: string;
  instruments: Instrument[]; errands: Instrument[]; lamps: { id: string; caption: string }[];
}

type PlantEvent = ["do" | "wait" | "expire", number];
interface Line {
  kind: "given" | "when" | "then"; says: string; phase: string; events: PlantEvent[]; blanks: Record<string, string>;
  procedure?: number; term?: Term; value?: Value; hidden?: boolean;
}
interface Scenario { id: string; procedure: string; title: string; chosen: string[]; lead: number; lines: number[] }
interface DrillCase { procedure: number; choices: string[]; ending: string; lead: number; lines: number[] }
interface Plant {
  id: string; rulebook: string; sources: Record<string, string>; roles: Record<string, string>;
  slots: Slot[]; actions: Action[]; automatic: Rule[]; timers: Rule[]; duties: Duty[]; properties: Property[];
  indications: Indication[]; devices: Device[]; procedures: { id: string; title: string }[];
  scenarios: Scenario[]; drills: DrillCase[]; lines: Line[];
}
/** A drill's result, as it is stored. */
interface DrillResult {
  format: 1; procedure: string; title: string; role: string; started: string;
  moves: number; mistakes: number; hints: number; finished: boolean;
}

interface Unmet<P extends Provision = Provision> { provision: P; conditions: Condition[] }
interface Outcome {
  impossible: boolean; refusals: Unmet[]; heldBack: Unmet[]; breaches: Unmet<Duty>[]; hazards: Property[];
  acted: Rule[]; entries: { time: number; text: string }[];
}
interface Reason { cause: Provision | Action; condition?: Condition; because: Reason[] }

// What engine/bivio/publish/run_data.py writes.
interface Owed { text: string; left: boolean }
interface Way { index: number; text: string; to: number; owed: Owed[]; endings: string[] }
interface FormBlank { id: string; name: string; optional: boolean; starts?: "now" | "carried" | "" }
interface Form { name: string; text: string; blanks: FormBlank[] }
/** An item as it reads for some combinations of the choices. */
interface Version {
  for: number[]; role: string; text: string; ways: Way[]; outstanding: Owed[]; ending: string;
  callee: [checklist: number, combination: number] | null; seals: Record<string, boolean>;
  form: Form | null; seconds: number;
}
interface Item {
  kind: "do" | "await" | "timer" | "check" | "ask" | "fork" | "call" | "end"; phase: string; needs: number[];
  versions: Version[];
}
interface Checklist {
  title: string; choices: { name: string; values: string[] }[]; combinations: number[][]; offered: number[];
  start: number; brokenSeals: Record<string, string[]>; items: Item[];
}
/** A checklist, followed by all that it can lead to. */
interface Procedure {
  id: string; rulebook: string; revision: string; title: string; plant: string; editions: string[]; terse: boolean; modelled: boolean;
  edition: string; checklists: Checklist[];
}

// What engine/bivio/publish/search.py writes, and mkdocs.
interface IndexedChecklist {
  address: string; title: string; plants: Record<string, [name: string, anchor: string]>; called: boolean;
  trouble: boolean; signs: string; causes: string; about: string; steps: string;
}
interface SearchData { synonyms: string[][]; checklists: IndexedChecklist[] }
interface IndexedPage { location: string; title: string; text: string; boost?: number }
interface Found { href: string; title: string; where: string; text: string }

type Typed = Record<string, string>;
interface Draft { typed?: Typed; carried: Typed; keep(typed: Typed): void }
interface Aside { kind: "override" | "other" | "stop"; way?: number }

// The stored format of a run. `bivio run` writes the same.
interface RunEntry {
  time: string; step: number; kind: "done" | "answered" | "overridden" | "undone" | "closed";
  role: string; text: string; note: string; to: number;
  procedure?: string; phase?: string; way?: number; choice?: [choice: number, value: number];
  who?: string; typed?: Typed;
}
interface Run {
  format: 1; checklist: string; revision: string; title: string; plant: string; editions: string[];
  rulebook?: string; site?: string; issue?: string; edition?: string; who?: string; zone?: string;
  drafts?: Record<string, Typed>; aside?: Aside;
  started: string; status: "open" | "complete" | "overridden" | "incomplete"; entries: RunEntry[];
}
