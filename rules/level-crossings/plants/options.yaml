format: 1
plants:
  - id: s-pl1-quiet
    name: {en: Crossing S.PL1 with a quietened bell, it: P.L. S.PL1 con suoneria attenuata}
    about:
      en: Nobody watches this crossing, so a dark road lamp stops the lever. Tc gets past it.
      it: Nessuno sorveglia questo P.L., perciò una luce stradale spenta arresta la leva. La si esclude con Tc.
    like: s-pl1
    layout:
      - &quiet {id: crossing, wiring: {quiet_bell: true}}
      - {id: road-lights, wiring: {from_behind: tell-tale, key: Tc}}
    apparatus:
      - &authorised {id: drawings, wiring: {quiet_bell_authorised: true}}
      - id: Tc
        cites: [level-crossings 3.a, level-crossings 4.e]
        wiring:
          needed: >-
            crossing.ordered
            and (not crossing.proved_closed or (road-lights.decisive and not (lamp-1.alight and lamp-2.alight)))

  - id: s-pl3-quiet
    name: {en: Crossing S.PL3 with a quietened bell, it: P.L. S.PL3 con suoneria attenuata}
    about:
      en: Nobody watches this crossing, so a dark road lamp holds back combiner A. TIII gets past it.
      it: Nessuno sorveglia questo P.L., perciò una luce stradale spenta trattiene il combinatore A. La si esclude con TIII.
    like: s-pl3
    layout:
      - *quiet
      - {id: road-lights, wiring: {from_behind: duplicate, key: TIII}}
    apparatus:
      - *authorised
      - id: TIII
        type: sealed-key
        place: box
        cites: level-crossings 4.e
        readings: [pl-tiii, pl-keys]
        wiring:
          action: latch
          worked_by: station-master
          needed: crossing.ordered and not (lamp-1.alight and lamp-2.alight)

  - id: s-pl2-television
    name: {en: Crossing S.PL2 with television, it: P.L. S.PL2 con televisione}
    about:
      en: No road lights. The operator sees the crossing on a monitor. If the picture fails, an agent answers by dispatch.
      it: Senza segnali stradali. L'operatore vede il P.L. su un monitor. Se manca l'immagine, un agente risponde con dispaccio.
    like: s-pl2
    without: [road-lights, lamp-1, lamp-2]
    apparatus:
      - &television
        id: television
        type: crossing-television
        name: {en: the monitor, it: il monitor}
        label: TV
        place: box
        readings: pl-one-pull
        wiring: {crossing: crossing, frame: frame}
    diagram: &camera
      - {draw: lamp, at: "20.5,4.8", shows: television.picture, label: TV, label_side: below}

  - id: s-pl4-television
    name: {en: Crossing S.PL4 with television, it: P.L. S.PL4 con televisione}
    about:
      en: The bell is quietened. A pull button validates each closure; if the picture fails, an agent uses a button on site.
      it: La suoneria è attenuata. Un pulsante a tirare convalida ogni chiusura; se manca l'immagine, un agente usa un pulsante sul posto.
    like: s-pl4
    without: request
    layout:
      - *quiet
      - {id: road-lights, wiring: {from_behind: tell-tale}}
    apparatus:
      - *authorised
      - *television
      - id: watch
        readings: [pl-site-device, pl-onerous-dispatches]
        wiring: {device: true, asked: true, form: none}
    diagram: *camera

  - id: s-pl1-keeper
    name: {en: Crossing S.PL1 with a keeper, it: P.L. S.PL1 con posto di guardia}
    about:
      en: On some shifts a keeper confirms each closure. The bell is quietened, so on the others a dark road lamp stops the lever.
      it: In certi turni un guardabarriere conferma ogni chiusura. La suoneria è attenuata, perciò negli altri una luce stradale spenta arresta la leva.
    like: s-pl1-quiet
    without: request
    apparatus: &keeper
      - id: watch
        name: {en: the keeper's post, it: il posto di guardia}
        readings: pl-site-device
        wiring: {person: keeper, keepers_post: true, device: true, asked: true, form: none}
    diagram: &keepers-lamp
      - {draw: lamp, at: "20.5,4.8", shows: watch.confirmed, label: {en: Keeper, it: Posto di guardia}, label_side: below}

  - id: s-pl3-keeper
    name: {en: Crossing S.PL3 with a keeper, it: P.L. S.PL3 con posto di guardia}
    about:
      en: Route buttons and a full bell. On some shifts the signal waits for a keeper to confirm each closure.
      it: Pulsanti d'itinerario e suoneria normale. In certi turni il segnale attende che un guardabarriere confermi ogni chiusura.
    like: s-pl3
    without: request
    apparatus: *keeper
    diagram: *keepers-lamp
