# yaml-language-server: $schema=../.vscode/rules.schema.json
format: 1
source:
  id: local
  name: {en: Local instructions, it: Istruzioni locali}
  title: Local instructions for the ground frame (an invented example)
  clauses:
    - key: 1.a
      kind: A
      says:
        en: The points lever moves only while the frame is released.
        it: La leva del deviatoio si muove solo se il posto è sbloccato.
    - key: 1.b
      kind: P
      says:
        en: See that the points are clear before moving them.
        it: Prima di manovrare il deviatoio si accerta che sia sgombro.
roles:
  - id: signaller
    name: {en: the signaller, it: il deviatore}
  - id: shunter
    name: {en: the shunter, it: il manovratore}
