// What engine/bivio/publish/offline.py writes. `bivio serve` adds `preview`.
declare const STOCK: { issue: string; id: string; files: Record<string, string>; preview?: boolean };

// What the worker tells a page.
interface Copy { id: string; issue: string }
interface Holding { held?: Copy; waiting?: Copy }
