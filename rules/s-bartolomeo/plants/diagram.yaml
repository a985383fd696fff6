format: 1
parts:
  - of: s-bartolomeo
    diagram:
      - {draw: text, at: "1.2,1", label: Marittima}
      - {draw: text, at: "23,1", label: Migliarina}
      - {draw: track, at: "0,4 6.5,4"}
      - {draw: track, at: "6.5,4 8,4", shows: circuit-2.light, piece: circuit-2, label: 2}
      - {draw: track, at: "8,4 10.5,4", shows: legs.normal_leg, piece: D1.normal}
      - {draw: track, at: "8,4 9.5,5.5", shows: legs.reverse_leg, piece: D1.reverse}
      - {draw: track, at: "10.5,4 12.6,4", piece: circuit-2}
      - {draw: track, at: "12.6,4 13.5,4", piece: line}
      - {draw: track, at: "13.5,4 14.5,4", piece: decomar-points.normal}
      - {draw: track, at: "14.5,4 16.5,4", piece: line}
      - {draw: track, at: "17.5,4 24,4", piece: line}
      - {draw: track, at: "9.5,5.5 11,7 15,7"}
      - {draw: treadle, at: "7.2,4.5", shows: treadle-worked, label: {en: Treadle, it: Pedale}, label_side: below}
      - {draw: signal, at: "5.8,3.2", shows: E.aspect, label: E}
      - {draw: arrow, at: "3.5,3.2", shows: from-marittima.announced, label: {en: Train, it: Annuncio}}
      - {draw: arrow, at: "17.3,4.7", facing: left, shows: from-migliarina.announced, label: {en: Train, it: Annuncio}, label_side: below}
      - {draw: arrow, at: "8.5,2.4", shows: route-1-2.arrows, label: 1-2}
      - {draw: arrow, at: "10,2.4", facing: left, shows: route-2-1.arrows, label: 2-1}
      - {draw: arrow, at: "7,6.6", shows: route-1-3.arrows, label: 1-3, label_side: below}
      - {draw: arrow, at: "8.5,6.6", facing: left, shows: route-3-1.arrows, label: 3-1, label_side: below}
      - {draw: text, at: "2.6,6.6", label: {en: Marittima's consents, it: Consensi di Marittima}}
      - {draw: lamp, at: "0.8,7.4", shows: consent-1-2.stands, label: 1-2, label_side: below}
      - {draw: lamp, at: "2,7.4", shows: consent-2-1.stands, label: 2-1, label_side: below}
      - {draw: lamp, at: "3.2,7.4", shows: consent-1-3.stands, label: 1-3, label_side: below}
      - {draw: lamp, at: "4.4,7.4", shows: consent-3-1.stands, label: 3-1, label_side: below}
      - {draw: track, at: "13.5,4 14.5,3", piece: decomar-points.reverse}
      - {draw: track, at: "14.5,3 15.5,3", shows: decomar-points.secured}
      - {draw: text, at: "14.8,2", label: DE.CO.MAR.}
      - {draw: buffer, at: "15.5,3"}
  - of: s-bartolomeo
    editions: typed
    diagram:
      - {draw: track, at: "16.5,4 17.5,4", piece: line}
      - {draw: crossing, at: "11.4,4", shows: barriers.proved}
      - {draw: lamp, at: "11.4,2.4", shows: crossing.lights, label: P.L.}
  - of: s-bartolomeo
    editions: [1980, 1989]
    diagram:
      - {draw: track, at: "16.5,4 17.5,3", piece: points-104.reverse}
      - {draw: track, at: "16.5,4 17.5,4", piece: points-104.normal}
      - {draw: track, at: "17.5,3 19.5,3", shows: points-104.secured, piece: messina-track}
      - {draw: derailer, at: "18.3,3", shows: derailer.secured}
      - {draw: buffer, at: "19.5,3"}
      - {draw: lamp, at: "18.3,2", shows: siding-lamp.light, label: Messina II}
      - {draw: crossing, at: "21,4", shows: keeper-barriers.proved}
      - {draw: text, at: "21.2,2.4", label: P.L. 1+470}
      - {draw: arrow, at: "20,6.4", shows: request.arrived, label: {en: Request, it: Richiesta}, label_side: below}
      - {draw: lamp, at: "22,6.4", shows: request.granted, label: {en: Consent, it: Consenso}, label_side: below}
      - {draw: signal, at: "23.2,4.7", facing: left, shows: starter.aspect, label: {en: Starters G I M, it: Partenze G I M}, label_side: below}
  - of: s-bartolomeo
    editions: [typed, 1980]
    diagram:
      - {draw: signal, at: "5.8,1.8", shows: F.aspect, label: F*}
      - {draw: signal, at: "12.6,4.7", facing: left, shows: H.aspect, label: H*, label_side: below}
      - {draw: signal, at: "11.8,7.7", facing: left, shows: G.aspect, label: G*, label_side: below}
      - {draw: signal, at: "15.5,4.7", facing: left, shows: I.aspect, label: I*, label_side: below}
      - {draw: signal, at: "2.8,4.7", facing: left, shows: home.aspect, label: {en: Bracket signal*, it: Candeliere*}, label_side: below}
      - {draw: text, at: "14.6,6.4", label: {en: Military siding*, it: Raccordo militare*}}
      - draw: text
        at: "18.8,8.3"
        label:
          en: "* Assumed from the 1989 circular (see the readings)"
          it: "* Desunto dalla circolare del 1989 (vedi le letture)"
  - of: s-bartolomeo
    editions: 1989
    diagram:
      - {draw: signal, at: "5.8,1.8", shows: F.aspect, label: F}
      - {draw: signal, at: "12.6,4.7", facing: left, shows: H.aspect, label: H, label_side: below}
      - {draw: signal, at: "11.8,7.7", facing: left, shows: G.aspect, label: G, label_side: below}
      - {draw: signal, at: "15.5,4.7", facing: left, shows: I.aspect, label: I, label_side: below}
      - {draw: signal, at: "2.8,4.7", facing: left, shows: home.aspect, label: D, label_side: below}
      - {draw: signal, at: "1,3.2", shows: A.aspect, label: A}
      - {draw: text, at: "14.6,6.4", label: {en: Military siding, it: Raccordo militare}}
