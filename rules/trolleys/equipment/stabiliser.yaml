format: 1
equipment:
  - id: stabiliser
    name: {en: Stabilising device, it: Dispositivo di stabilizzazione}
    about:
      en: With it the escort takes a line closure or a path out of the DCO's hands, and later releases it. At a signal it serves those that reach that signal; in the office, those that are wired to it.
      it: Con esso la scorta sottrae al DCO un fuori servizio o un percorso, e poi lo libera. Presso un segnale serve quelli che vi fanno capo; nell'U.M., quelli che gli sono collegati.
    wiring:
      at: {takes: device, of: c-lights, default: none}
      closures: {takes: devices, of: line-closure, default: none}
      paths: {takes: devices, of: trolley-path, default: none}
    controls:
      stabilise-line:
        by: escort
        each: item in installed(line-closure)
        only_if: &closure item in closures or at in item.ends
        says: &stabilises {en: $who stabilises $item at $self, it: $who stabilizza $item da $self}
        order: {en: $item ... stabilise at $self, it: $item ... stabilizzare da $self}
        when: not item.stabilised
        then: {item.stabilised: true}
      release-line:
        by: escort
        each: item in installed(line-closure)
        only_if: *closure
        says: &releases {en: $who releases $item at $self, it: $who libera $item da $self}
        order: {en: $item ... release at $self, it: $item ... liberare da $self}
        when: item.stabilised
        then: &released {item.stabilised: false, item.commanded: false, item.asked: false}
      stabilise-path:
        by: escort
        each: item in installed(trolley-path)
        only_if: &path item in paths or at in item.signals
        says: *stabilises
        order: {en: $item ... stabilise at $self, it: $item ... stabilizzare da $self}
        when: not item.stabilised
        then: {item.stabilised: true}
      release-path:
        by: escort
        each: item in installed(trolley-path)
        only_if: *path
        says: *releases
        order: {en: $item ... release at $self, it: $item ... liberare da $self}
        when: item.stabilised
        then: *released
    rules:
      - id: stabilising
        only_if: at == none or at.kind != branch-home
        readings: trolleys-stabilisation
        says:
          en: The escort can stabilise $item only after the DCO has commanded it.
          it: La scorta può stabilizzare $item solo dopo il comando del DCO.
        on: [stabilise-line, stabilise-path]
        requires: &commanded
          - that: item.commanded
            says: {en: the DCO has commanded $item, it: il DCO ha comandato $item}
      - id: stabilising-at-a-branch
        only_if: at != none and at.kind == branch-home
        readings: trolleys-stabilisation
        says:
          en: At a branch's home the escort can stabilise only a path within the station, once the DCO has set it.
          it: Alla protezione di una diramata la scorta può stabilizzare solo un percorso interno, già comandato dal DCO.
        on: stabilise-path
        requires: *commanded
    duties:
      - id: line-left
        readings: trolleys-order-of-work
        says:
          en: The escort releases $item only when the trolley is off the line.
          it: La scorta libera $item solo quando il carrello non è più in linea.
        to: {en: clear the line before releasing $item, it: sgomberare la linea prima di liberare $item}
        on: release-line
        requires:
          - that: not item.line.trolley
            says: {en: the trolley has left $item.line, it: il carrello ha lasciato $item.line}
      - id: path-left
        readings: [trolleys-order-of-work, trolleys-standing]
        says:
          en: The escort releases $item only when the trolley no longer depends on it.
          it: La scorta libera $item solo quando non serve più a proteggere il carrello.
        to: {en: keep $item while it protects the trolley, it: mantenere $item finché protegge il carrello}
        on: release-path
        requires:
          - each: track in item.tracks
            that: track.trolley implies any(p.stabilised for p in installed(trolley-path) if p != item and track in p.tracks)
            says:
              en: the trolley is off $track or another path protects it
              it: il carrello non è su $track o è protetto da un altro percorso
    design:
      - id: no-closure-on-a-branch
        only_if: at != none and at.kind == branch-home
        says:
          en: The device at a branch's home works on no line closure.
          it: Il dispositivo alla protezione di una diramata non agisce su alcun fuori servizio di linea.
        requires:
          - that: count(closures) == 0 and not any(at in closure.ends for closure in installed(line-closure))
            says: {en: $self serves paths only, it: $self serve solo i percorsi}
