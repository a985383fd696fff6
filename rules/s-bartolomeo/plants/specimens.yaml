format: 1
plants:
  - id: s-bartolomeo-unlisted-aspects
    name: {en: S. Bartolomeo with unlisted aspects, it: S. Bartolomeo con aspetti fuori elenco}
    about:
      en: The junction of 1989 wired wrongly. E clears to yellow, I rests at red, and A has a red over green.
      it: Il bivio del 1989 collegato male. E si apre al giallo, I a riposo è rosso e A ha il rosso sopra verde.
    like: s-bartolomeo
    specimen: true
    editions: [{id: 1989}]
    layout:
      - {id: E, wiring: {cleared: yellow}}
      - {id: I, wiring: {at_rest: red}}
      - {id: A, wiring: {restricted: red-green}}
