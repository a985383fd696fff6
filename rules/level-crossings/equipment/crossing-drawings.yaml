format: 1
equipment:
  - id: crossing-drawings
    name: {en: Drawings of a crossing, it: Schemi di un P.L.}
    about:
      en: The scheme and unit that a crossing is said to follow, and its authorisations, checked against what is installed.
      it: Lo schema e l'unità che un P.L. dichiara di seguire e le sue autorizzazioni, confrontati con quanto è installato.
    wiring:
      crossing: {takes: device, of: level-crossing}
      frame: {takes: device, of: [crossing-lever-lock, crossing-route-control]}
      scheme: {takes: value, values: [S-PL1, S-PL2, S-PL3, S-PL4, earlier]}
      unit: {takes: value, values: [no-unit, U-PL1, U-PL2, U-PL3, U-PL4], default: no-unit}
      new_or_renewed: {takes: condition, default: true}
      in_cascade: {takes: condition, default: false}
      quiet_bell_authorised: {takes: condition, default: false}
    design:
      - id: scheme
        cites: level-crossings 0.b
        says:
          en: A new or renewed crossing follows the scheme for its frame and its number of pairs.
          it: Un P.L. nuovo o rinnovato segue lo schema previsto per il suo apparato e per il numero di coppie.
        requires:
          - that: >-
              new_or_renewed implies scheme == (if frame.kind == levers
              then (if count(crossing.pairs) == 1 then S-PL1 else S-PL2)
              else (if count(crossing.pairs) == 1 then S-PL3 else S-PL4))
            says: {en: new work follows the scheme for its frame and pairs, it: i nuovi impianti seguono lo schema del loro apparato e delle loro coppie}
          - only_if: frame.kind == levers
            that: new_or_renewed implies frame.proved_on_signal
            says: {en: new work proves closure on the signal, it: i nuovi impianti hanno il controllo sul segnale}
      - id: unit
        only_if: frame.kind == routes
        cites: level-crossings 0.b
        says:
          en: On a new or renewed route frame, the number of pairs and the road lights decide the unit.
          it: In un apparato a itinerari nuovo o rinnovato, l'unità dipende dal numero di coppie e dai segnali stradali.
        requires:
          - that: >-
              new_or_renewed implies unit == (if any(lights.crossing == crossing for lights in installed(road-lights))
              then (if count(crossing.pairs) == 1 then U-PL2 else U-PL4)
              else (if count(crossing.pairs) == 1 then U-PL1 else U-PL3))
            says: {en: the unit suits the pairs and road lights, it: l'unità corrisponde alle coppie e ai segnali stradali}
      - id: together
        only_if: in_cascade
        cites: [level-crossings 0.b, level-crossings 1.a]
        says:
          en: Only a plant that is neither new nor renewed may still close one barrier after the other.
          it: Solo un impianto non nuovo né rinnovato può ancora chiudere le barriere in cascata.
        requires:
          - that: not new_or_renewed
            says: {en: only old work closes its barriers in cascade, it: solo i vecchi impianti chiudono le barriere in cascata}
      - id: trailable-barriers
        only_if: frame.kind == levers
        cites: level-crossings 2.c
        says:
          en: However old the plant, barriers that can be trailed are proved on the signal as well as the lever.
          it: Per quanto vecchio sia l'impianto, le barriere tallonabili hanno il controllo anche sul segnale.
        requires:
          - that: any(pair.trailable for pair in crossing.pairs) implies frame.proved_on_signal
            says: {en: trailable barriers are proved on the signal, it: le barriere tallonabili sono controllate sul segnale}
      - id: quiet-bell
        only_if: crossing.quiet_bell
        cites: level-crossings 4.c
        says:
          en: A quietened bell needs head office's leave, and road lights that someone already on $crossing can see.
          it: Una suoneria attenuata richiede il benestare della Sede e segnali stradali visibili a chi è già su $crossing.
        requires:
          - that: quiet_bell_authorised
            says: {en: a quietened bell is authorised, it: la suoneria attenuata è autorizzata}
          - that: >-
              any(lights.from_behind in [tell-tale, duplicate]
              for lights in installed(road-lights) if lights.crossing == crossing)
            says: {en: the road lights can be seen from behind, it: i segnali stradali si vedono da dietro}
