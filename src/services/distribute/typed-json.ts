const ARRAY_TYPES = { Uint8Array, Uint16Array, Uint32Array, Int32Array, Float32Array, Float64Array };

interface PackedArray {
  arrayType: keyof typeof ARRAY_TYPES;
  base64: string;
}

function packed(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(packed);
  if (typeof value !== "object" || value === null) return value;
  if (!ArrayBuffer.isView(value))
    return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, packed(inner)]));
  const [arrayType] = Object.entries(ARRAY_TYPES).find(([, type]) => value instanceof type)!;
  return {
    arrayType,
    base64: Buffer.from(value.buffer, value.byteOffset, value.byteLength).toString("base64"),
  };
}

function unpacked(_key: string, value: unknown): unknown {
  const { arrayType, base64 } = (value ?? {}) as Partial<PackedArray>;
  if (!arrayType || base64 === undefined || !Object.hasOwn(ARRAY_TYPES, arrayType)) return value;
  const memory = new SharedArrayBuffer(Buffer.byteLength(base64, "base64"));
  Buffer.from(memory).write(base64, "base64");
  return Reflect.construct(ARRAY_TYPES[arrayType], [memory]);
}

/** JSON that also holds typed arrays. */
export const toJson = (value: unknown) => JSON.stringify(packed(value));

/** The arrays come back in shared memory, so that threads need no copies. */
export const fromJson = (text: string): unknown => JSON.parse(text, unpacked);
