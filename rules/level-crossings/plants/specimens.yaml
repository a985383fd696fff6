format: 1
plants:
  - id: pl-wrong-scheme
    name:
      en: An unlit four-barrier crossing drawn to S.PL3
      it: Un P.L. a quattro barriere senza segnali stradali disegnato secondo S.PL3
    about:
      en: Its unit, U.PL3, is right, but two pairs call for S.PL4.
      it: L'unità U.PL3 è giusta, ma due coppie richiedono S.PL4.
    specimen: true
    like: s-pl4
    without: [road-lights, lamp-1, lamp-2]
    apparatus:
      - {id: drawings, wiring: {scheme: S-PL3, unit: U-PL3}}

  - id: pl-wrong-unit
    name:
      en: A crossing with road lights on unit U.PL1
      it: Un P.L. con segnali stradali su unità U.PL1
    about:
      en: U.PL1 has nothing for road lights.
      it: U.PL1 non prevede i segnali stradali.
    specimen: true
    like: s-pl3
    apparatus:
      - {id: drawings, wiring: {unit: U-PL1}}

  - id: pl-old-trailable
    name:
      en: An old crossing proved on the lever alone
      it: Un vecchio P.L. con il solo controllo su leva
    about:
      en: Its age excuses it from the schemes, but its barriers can be trailed.
      it: L'età lo esonera dagli schemi, ma le sue barriere sono tallonabili.
    specimen: true
    like: s-pl1
    apparatus:
      - {id: frame, wiring: {proved_on_signal: false}}
      - {id: drawings, wiring: {scheme: earlier, new_or_renewed: false}}

  - id: pl-old-cascade
    name:
      en: An old crossing whose barriers close in cascade
      it: Un vecchio P.L. con barriere in cascata
    about:
      en: The second barrier starts when the first is down. It may stay so until it is renewed.
      it: La seconda barriera parte quando la prima è abbassata. Può restare così fino al rinnovo.
    specimen: true
    like: s-pl1
    layout:
      - {id: crossing, wiring: {pairs: [barriers, second-barriers]}}
      - {id: barriers, name: {en: the leading booms, it: le aste che scendono per prime}}
      - id: second-barriers
        type: barriers
        name: {en: the following booms, it: le aste che scendono per seconde}
        label: B2
        place: box
        readings: pl-times
        wiring: {down: crossing.ordered and barriers.position == closed, can_drop: true, can_jam: true}
    apparatus:
      - {id: drawings, wiring: {scheme: earlier, new_or_renewed: false, in_cascade: true}}

  - id: pl-renewed-cascade
    name:
      en: A renewed crossing whose barriers close in cascade
      it: Un P.L. rinnovato con barriere in cascata
    about:
      en: The renewal should have made them move together.
      it: Con il rinnovo la manovra doveva diventare simultanea.
    specimen: true
    like: pl-old-cascade
    apparatus:
      - {id: drawings, wiring: {new_or_renewed: true}}

  - id: pl-new-rigid
    name:
      en: A new crossing with rigid barriers proved on the lever alone
      it: Un nuovo P.L. a barriere non tallonabili con il solo controllo su leva
    about:
      en: Only an old plant could stay like this.
      it: Solo un vecchio impianto potrebbe restare così.
    specimen: true
    like: s-pl1
    layout:
      - {id: barriers, wiring: {trailable: false}}
    apparatus:
      - {id: frame, wiring: {proved_on_signal: false}}

  - id: pl-flashing
    name:
      en: A crossing whose road lights flash
      it: Un P.L. con segnali stradali lampeggianti
    about:
      en: The flasher is in use before the regulations allow it.
      it: Il lampeggiatore è in uso prima che le norme lo consentano.
    specimen: true
    like: s-pl1
    layout:
      - {id: road-lights, wiring: {flasher_bridged: false}}

  - id: pl-unauthorised
    name:
      en: A keeper's route crossing quietened without leave
      it: Un P.L. a itinerari con posto di guardia e suoneria attenuata senza benestare
    about:
      en: A keeper does not spare the need to ask head office.
      it: Il posto di guardia non dispensa dall'interpellare la Sede.
    specimen: true
    like: s-pl3-quiet
    without: request
    apparatus:
      - {id: drawings, wiring: {quiet_bell_authorised: false}}
      - {id: watch, wiring: {person: keeper, keepers_post: true, device: true, asked: true, form: none}}

  - id: pl-hidden-tell-tale
    name:
      en: A quietened crossing with hidden tell-tales
      it: Un P.L. con suoneria attenuata e spie nascoste
    about:
      en: The signals should have been duplicated.
      it: I segnali andavano duplicati.
    specimen: true
    like: s-pl1-quiet
    layout:
      - {id: road-lights, wiring: {from_behind: hidden-tell-tale}}

  - id: pl-no-tiii
    name:
      en: A quietened route crossing without TIII
      it: Un P.L. a itinerari con suoneria attenuata e senza TIII
    about:
      en: Excusing a lamp with Tc would excuse the barriers too.
      it: Escludere una luce con Tc escluderebbe anche le barriere.
    specimen: true
    like: s-pl3-quiet
    without: TIII
    layout:
      - {id: road-lights, wiring: {key: Tc}}
