export const NEWLINE: u8 = 0x0a;
export const RETURN: u8 = 0x0d;
export const SPACE: u8 = 0x20;
export const QUOTE: u8 = 0x22;
export const AMPERSAND: u8 = 0x26;
export const APOSTROPHE: u8 = 0x27;
export const SLASH: u8 = 0x2f;
export const LESS: u8 = 0x3c;
export const GREATER: u8 = 0x3e;
export const OPENING_BRACKET: u8 = 0x5b;
export const PIPE: u8 = 0x7c;

/** Up to eight characters, to be compared with memory in one step. */
export class Literal {
  private bytes: u64 = 0;
  private mask: u64 = 0;

  constructor(text: string) {
    for (let at = text.length - 1; at >= 0; at--) {
      this.bytes = (this.bytes << 8) | u64(text.charCodeAt(at));
      this.mask = (this.mask << 8) | 0xff;
    }
  }

  isAt(address: usize): bool {
    return (load<u64>(address) & this.mask) == this.bytes;
  }
}
