<Objs Version="1.1.0.1" xmlns="http://schemas.microsoft.com/powershell/2004/04">
  <Obj RefId="0">
    <TN RefId="0">
      <T>NestedIntervals.Genomes.GeneOrder</T>
      <T>System.Object</T>
    </TN>
    <ToString>A</ToString>
    <Props>
      <S N="Name">A</S>
      <I32 N="GeneCount">3</I32>
    </Props>
    <MS>
      <S N="SerializedForm">4:AUEAAAEAAAEAAAADAAAAAAAAAAAAAAAAAAADAAAAAQAAAP////8BAAAAAwAAAAF4AXkBegMAAAABAXgBAXkBAXoDAAAAAQAAAAAAAAAUAAAAAAAAAB4AAAAAAAAAAwAAAAkAAAAAAAAAGQAAAAAAAAAoAAAAAAAAAAAAAAAAAAAAAQAAAAAAAAAAAAABAAAABVRhYmxlAQ1jb2x1bW4gJ2dlbmUnAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAADAAAAAAEAAA==</S>
    </MS>
  </Obj>
</Objs>