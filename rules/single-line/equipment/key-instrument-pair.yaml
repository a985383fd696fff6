format: 1
equipment:
  - id: key-instrument-pair
    name: {en: Pair of key instruments, it: Coppia di trasmettichiave}
    about:
      en: Two linked instruments, each with its own key. Either gives up its key only while the other holds its own.
      it: Due trasmettichiave collegati, ciascuno con la sua chiave. Ognuno la cede solo se l'altro ha la propria.
    wiring:
      office: {takes: device, of: key-lock}
      post: {takes: device, of: key-lock}
    rules:
      - id: freeing
        cites: single-line 2.a
        readings: single-line-instruments
        says:
          en: Turning $office.key in $office frees $post.key.
          it: Girando $office.key in $office si libera $post.key.
        derives: free
        requires:
          - that: office.holds
            says: {en: $office.key is in $office, it: $office.key è in $office}
      - id: post-key-held
        cites: single-line 2.a
        readings: single-line-instruments
        says:
          en: Until the office frees it, $post.key is locked in $post.
          it: Finché l'ufficio non la libera, $post.key è bloccata in $post.
        on: post.withdraw
        requires:
          - that: free
            says: {en: $post.key has been freed, it: $post.key è stata liberata}
      - id: office-key-held
        cites: single-line 2.a
        readings: single-line-instruments
        says:
          en: While $post.key is out, $office.key is locked in $office.
          it: Finché $post.key è fuori, $office.key è bloccata in $office.
        on: office.withdraw
        requires:
          - that: post.holds
            says: {en: $post.key is in $post, it: $post.key è in $post}
    indications:
      free:
        name: {en: release of $post.key, it: liberazione di $post.key}
        reads:
          true: {en: $post.key is free, it: $post.key è libera}
          false: {en: $post.key is locked, it: $post.key è bloccata}
        thing: $post.key
        states:
          true: {en: free, it: libera}
          false: {en: locked, it: bloccata}
        looks: {true: white, false: dark}
    properties:
      - id: one-key-out
        cites: single-line 2.a
        says: {en: The two keys of $self are never out together., it: Le due chiavi di $self non sono mai fuori insieme.}
        hazard: {en: both keys of $self are out, it: entrambe le chiavi di $self sono fuori}
        when: not post.holds
        requires:
          - that: office.holds
            says: {en: $office.key is in $office, it: $office.key è in $office}
