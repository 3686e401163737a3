/** Checkpoints and parts of release 0.1.0 hold one digest of all rules. These start those of its shipped rules. */
const SHIPPED_RULES = new Set([
  "0f3c51f5876458f2", // ar
  "afa8eef5a262bbb6", // az
  "5ada790b1cfe3317", // be
  "43c3518cc26e356e", // bn
  "ed2992a2574a455d", // ca
  "6e6455a7cb6246f7", // cs
  "21e06fcbd75ec412", // de
  "c54b173d86c2f9e8", // en
  "f0391b05c20eb659", // en, without the list that `blocklist` makes anew
  "2d0c0b7166ab192d", // eo
  "7dc836e29aba2e04", // es
  "c2180a95fd81c8aa", // fa
  "669ac2faf4065583", // fr
  "0bc9229e0334a230", // gl
  "236d0327804b119d", // he
  "952a9c023b9545f6", // hi
  "1d321e5a212256bb", // hu
  "e65a70f23527b58e", // hy
  "c159a5d9e6f050d6", // ig
  "8b94ab0c6cfe7820", // it
  "e90b2ba427492834", // ja
  "1380cc2a1b80d94a", // ka
  "2eaba9281e544e74", // lt
  "934b3f95f46e8a21", // nl
  "03938b83c4254a5d", // pl
  "966ff8c58252ebde", // pt
  "c6fd1af7a397db06", // ru
  "3200c3acc862efe6", // sv
  "f6398327d435d0d4", // sw
  "b8e6902ebf7c4fe7", // tr
  "60de25db0d07b33f", // uk
  "538b31335f6a0de8", // zh
]);

/** What `blocklist` recorded for a language without a rule file. */
const NO_RULES = "4ccd7486c55a569a";

export function wereShippedRules(digest: string, command: unknown): boolean {
  const start = digest.slice(0, 16);
  return SHIPPED_RULES.has(start) || (command === "blocklist" && start === NO_RULES);
}
