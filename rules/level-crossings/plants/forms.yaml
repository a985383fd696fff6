format: 1
forms:
  - id: pl-request
    kind: dispatch
    name: {en: Request to check a crossing, it: Richiesta di accertamento di un P.L.}
    cites: level-crossings 5.b
    readings: pl-attendance
    text:
      en: "$time. D.M. to the agent at the crossing: for $movement, confirm that the road is barred and the crossing clear."
      it: "Ore $time. Dal D.M. all'agente al P.L.: per $movement confermate strada sbarrata e attraversamento libero."
    blanks: &blanks
      time: {name: {en: Time, it: Ora}}
      movement: {name: {en: Train or shunt, it: Treno o manovra}}
  - id: pl-confirmation
    kind: dispatch
    name: {en: Confirmation that a crossing is clear, it: Conferma della libertà di un P.L.}
    cites: level-crossings 5.b
    readings: pl-attendance
    text:
      en: "$time. Agent at the crossing to the D.M.: road barred and crossing clear for $movement."
      it: "Ore $time. Dall'agente al P.L. al D.M.: strada sbarrata e attraversamento libero per $movement."
    blanks: *blanks
