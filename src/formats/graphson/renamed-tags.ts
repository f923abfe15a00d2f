/** Each tag of version 4 that was renamed, with its name in version 3. */
export const RENAMED = {
  'g:DateTime': 'gx:OffsetDateTime',
  'g:Binary': 'gx:ByteBuffer',
  'g:BigDecimal': 'gx:BigDecimal',
  'g:BigInteger': 'gx:BigInteger',
  'g:Byte': 'gx:Byte',
  'g:Char': 'gx:Char',
  'g:Duration': 'gx:Duration',
  'g:Int16': 'gx:Int16',
  'g:graph': 'tinker:graph',
};

const NEW_TAGS = new Map(Object.entries(RENAMED).map(([tag, oldTag]) => [oldTag, tag]));

export const tagIn4 = (tag: string) => NEW_TAGS.get(tag) ?? tag;
