# yaml-language-server: $schema=../.vscode/rules.schema.json
format: 1
plants:
  - id: quarry
    name: {en: Quarry Siding, it: Raccordo Cava}
    sources: local
    way_out:
      says:
        en: Stop, move nothing more, and tell the signaller.
        it: Fermarsi, non manovrare altro e avvisare il deviatore.
    places:
      box: {en: Signal box, it: Cabina}
      siding: {en: At the points, it: Al deviatoio}
    layout:
      - id: frame
        type: ground-frame
        name: {en: the ground frame, it: il posto di manovra}
        place: siding
        wiring: {released: release.position == reverse}
    apparatus:
      - id: release
        type: lever # comes with Bivio
        name: {en: the release lever, it: la leva di sblocco}
        place: box
        cites: local 1.a
    properties:
      - id: main-line-kept
        says:
          en: The points leave the main line only when the signaller has released the frame.
          it: Il deviatoio lascia la linea solo se il deviatore ha sbloccato il posto.
        hazard: {en: the points are reversed with no release, it: il deviatoio è rovescio senza sblocco}
        when: frame.reversed
        requires:
          - that: release.position == reverse
            says: {en: the release lever is reversed, it: la leva di sblocco è rovescia}
    rules:
      - id: back-lock
        cites: local 1.a
        says:
          en: The release lever cannot be put back while the points are reversed.
          it: La leva di sblocco non torna normale finché il deviatoio è rovescio.
        on: release.turn
        requires:
          - that: not frame.reversed
            says: {en: the points lie for the main line, it: il deviatoio è disposto per la linea}
    diagram:
      - {draw: track, at: "0,2 16,2"}
      - {draw: track, at: "5,2 7,0 14,0", shows: frame.reversed}
      - {draw: buffer, at: "14,0"}
      - {draw: text, at: "10,-0.6", label: {en: Quarry, it: Cava}}
