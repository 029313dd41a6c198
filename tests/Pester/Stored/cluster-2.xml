<Objs Version="1.1.0.1" xmlns="http://schemas.microsoft.com/powershell/2004/04">
  <Obj RefId="0">
    <TN RefId="0">
      <T>NestedIntervals.Search.GeneCluster#EValue</T>
      <T>NestedIntervals.Search.GeneCluster</T>
      <T>System.Object</T>
    </TN>
    <ToString>{a b c d}</ToString>
    <Props>
      <I32 N="Rank">1</I32>
      <Db N="Score">4.880779266357422</Db>
      <I32 N="Size">4</I32>
      <I32 N="Support">3</I32>
      <S N="Label">a b c d</S>
      <Obj N="Genes" RefId="1">
        <TN RefId="1">
          <T>NestedIntervals.LazyList`1[[System.String, System.Private.CoreLib, Version=10.0.0.0, Culture=neutral, PublicKeyToken=7cec85d7bea7798e]]</T>
          <T>System.Collections.ObjectModel.ReadOnlyCollection`1[[System.String, System.Private.CoreLib, Version=10.0.0.0, Culture=neutral, PublicKeyToken=7cec85d7bea7798e]]</T>
          <T>System.Object</T>
        </TN>
        <LST>
          <S>a</S>
          <S>b</S>
          <S>c</S>
          <S>d</S>
        </LST>
      </Obj>
      <Obj N="Products" RefId="2">
        <TNRef RefId="1" />
        <LST>
          <S></S>
          <S></S>
          <S></S>
          <S></S>
        </LST>
      </Obj>
      <Obj N="Genomes" RefId="3">
        <TNRef RefId="1" />
        <LST>
          <S>A</S>
          <S>B</S>
          <S>C</S>
        </LST>
      </Obj>
      <Obj N="Loci" RefId="4">
        <TN RefId="2">
          <T>NestedIntervals.LazyList`1[[NestedIntervals.Search.ClusterLocus, NestedIntervals.Core, Version=1.2.0.0, Culture=neutral, PublicKeyToken=null]]</T>
          <T>System.Collections.ObjectModel.ReadOnlyCollection`1[[NestedIntervals.Search.ClusterLocus, NestedIntervals.Core, Version=1.2.0.0, Culture=neutral, PublicKeyToken=null]]</T>
          <T>System.Object</T>
        </TN>
        <LST>
          <Obj RefId="5">
            <TN RefId="3">
              <T>NestedIntervals.Search.ClusterLocus</T>
              <T>System.Object</T>
            </TN>
            <ToString>A:1..4</ToString>
            <Props>
              <I32 N="Rank">1</I32>
              <S N="Genome">A</S>
              <S N="Chromosome">1</S>
              <I32 N="First">1</I32>
              <I32 N="Last">4</I32>
              <Nil N="StartPosition" />
              <Nil N="EndPosition" />
              <I32 N="Size">4</I32>
              <Obj N="Genes" RefId="6">
                <TNRef RefId="1" />
                <LST>
                  <S>a</S>
                  <S>b</S>
                  <S>c</S>
                  <S>d</S>
                </LST>
              </Obj>
              <Obj N="Inserted" RefId="7">
                <TNRef RefId="1" />
                <LST />
              </Obj>
              <S N="Label">a b c d</S>
            </Props>
            <MS>
              <MS N="SerializedRegions">
                <S N="Form">2:AAAAAAABAAAAAUEAAAAAAAEAAAAEAAAAAAEBMQAAAAAAAAAABAAAAAEAAAABAAAAAQAAAAEAAAAEAAAAAWEBYgFjAWQEAAAAAQFhAQFiAQFjAQFkAAAAAAAAAAAAAAAAAAAAAAEAAAAAAAAAAAAAAQAAAAlHZW5lT3JkZXIAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAABAAAAAAAAAAAAAAAAAAEAAAAAQEBAQQAAAAAAAAAAAAAAAdjbHVzdGVyAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA==</S>
                <Obj N="Heading" RefId="8">
                  <TN RefId="4">
                    <T>System.String[]</T>
                    <T>System.Array</T>
                    <T>System.Object</T>
                  </TN>
                  <LST>
                    <S>2:B2EgYiBjIGQEAAAAAWEBYgFjAWQAAAAABAAAAAFBAUIBQwFECWNsdXN0ZXIgMQEBAAAAAAAAAAEAAAAA64UTQAQAAAABYQFiAWMBZAQAAAAAAWEAAWIAAWMAAWQBAXjNzopMpeU/BAAAAAAAAAAAAAAAAAABAAAAAAQEAAAAAgMEBQQAAAABAQEBAQAAAAcAAAD/////AAAAAAEAAAACAAAAAgAAAAEAAAAAAAAABwAAAAAAAAAAAAAAjoyEzaN/X0DRwINQWRjmPwAAAAAAAAAAAAAAAAAAAADRwINQWRjmPxCUJYDUq19ABwAAAAAAAAAAAAEBQgEBQQEBQwEBRAAAAAA=</S>
                  </LST>
                </Obj>
              </MS>
            </MS>
          </Obj>
          <Obj RefId="9">
            <TNRef RefId="3" />
            <ToString>B:1..4</ToString>
            <Props>
              <I32 N="Rank">1</I32>
              <S N="Genome">B</S>
              <S N="Chromosome">1</S>
              <I32 N="First">1</I32>
              <I32 N="Last">4</I32>
              <Nil N="StartPosition" />
              <Nil N="EndPosition" />
              <I32 N="Size">4</I32>
              <Obj N="Genes" RefId="10">
                <TNRef RefId="1" />
                <LST>
                  <S>a</S>
                  <S>b</S>
                  <S>c</S>
                  <S>d</S>
                </LST>
              </Obj>
              <Obj N="Inserted" RefId="11">
                <TNRef RefId="1" />
                <LST />
              </Obj>
              <S N="Label">a b c d</S>
            </Props>
            <MS>
              <MS N="SerializedRegions">
                <S N="Form">2:AAAAAAABAAAAAUIAAAAAAAEAAAAEAAAAAAEBMQAAAAAAAAAABAAAAAEAAAABAAAAAQAAAAEAAAAEAAAAAWEBYgFjAWQEAAAAAQFhAQFiAQFjAQFkAAAAAAAAAAAAAAAAAAAAAAEAAAAAAAAAAAAAAQAAAAlHZW5lT3JkZXIAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAABAAAAAAAAAAAAAAAAAAEAAAAAQEBAQQAAAAAAAAAAAAAAAdjbHVzdGVyAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA==</S>
                <Ref N="Heading" RefId="8" />
              </MS>
            </MS>
          </Obj>
          <Obj RefId="12">
            <TNRef RefId="3" />
            <ToString>C:3..4</ToString>
            <Props>
              <I32 N="Rank">1</I32>
              <S N="Genome">C</S>
              <S N="Chromosome">1</S>
              <I32 N="First">3</I32>
              <I32 N="Last">4</I32>
              <Nil N="StartPosition" />
              <Nil N="EndPosition" />
              <I32 N="Size">2</I32>
              <Obj N="Genes" RefId="13">
                <TNRef RefId="1" />
                <LST>
                  <S>a</S>
                  <S>b</S>
                </LST>
              </Obj>
              <Obj N="Inserted" RefId="14">
                <TNRef RefId="1" />
                <LST />
              </Obj>
              <S N="Label">a b</S>
            </Props>
            <MS>
              <MS N="SerializedRegions">
                <S N="Form">2:AAAAAAABAAAAAUMAAAAAAAEAAAAEAAAAAAEBMQAAAAAAAAAABAAAAAEAAAABAAAAAQAAAAEAAAAEAAAAAXABcQFhAWIEAAAAAQFwAQFxAQFhAQFiAAAAAAAAAAAAAAAAAAAAAAEAAAAAAAAAAAAAAQAAAAlHZW5lT3JkZXIAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAgAAAAIAAAAAAAAABAAAAAAAAAAAAAAAAAACAAAAAQECAAAAAAAAAAAAB2NsdXN0ZXIAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA</S>
                <Ref N="Heading" RefId="8" />
              </MS>
            </MS>
          </Obj>
          <Obj RefId="15">
            <TNRef RefId="3" />
            <ToString>C:5..6</ToString>
            <Props>
              <I32 N="Rank">1</I32>
              <S N="Genome">C</S>
              <S N="Chromosome">2</S>
              <I32 N="First">5</I32>
              <I32 N="Last">6</I32>
              <Nil N="StartPosition" />
              <Nil N="EndPosition" />
              <I32 N="Size">2</I32>
              <Obj N="Genes" RefId="16">
                <TNRef RefId="1" />
                <LST>
                  <S>c</S>
                  <S>d</S>
                </LST>
              </Obj>
              <Obj N="Inserted" RefId="17">
                <TNRef RefId="1" />
                <LST />
              </Obj>
              <S N="Label">c d</S>
            </Props>
            <MS>
              <MS N="SerializedRegions">
                <S N="Form">2:AAAAAAABAAAAAUMAAAAAAAEAAAAEAAAAAAEBMgAAAAAAAAAABAAAAAEAAAABAAAAAQAAAAEAAAAEAAAAAWMBZAFyAXMEAAAAAQFjAQFkAQFyAQFzAAAAAAAAAAAAAAAAAAAAAAEAAAAAAAAAAAAAAQAAAAlHZW5lT3JkZXIAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAEAAAABAAAAAAAAAAAAAAAAAACAAAAAQECAAAAAAAAAAAAB2NsdXN0ZXIAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA</S>
                <Ref N="Heading" RefId="8" />
              </MS>
            </MS>
          </Obj>
        </LST>
      </Obj>
      <B N="IsLeader">true</B>
      <I32 N="LeaderRank">1</I32>
      <Db N="EValue">4.747096931718984</Db>
      <Db N="Log10EValue">0.6764280997362411</Db>
      <Obj N="Core" RefId="18">
        <TNRef RefId="1" />
        <LST>
          <S>a</S>
          <S>b</S>
          <S>c</S>
          <S>d</S>
        </LST>
      </Obj>
      <Obj N="Presence" RefId="19">
        <TN RefId="5">
          <T>NestedIntervals.LazyList`1[[NestedIntervals.Search.GenomePresence, NestedIntervals.Core, Version=1.2.0.0, Culture=neutral, PublicKeyToken=null]]</T>
          <T>System.Collections.ObjectModel.ReadOnlyCollection`1[[NestedIntervals.Search.GenomePresence, NestedIntervals.Core, Version=1.2.0.0, Culture=neutral, PublicKeyToken=null]]</T>
          <T>System.Object</T>
        </TN>
        <LST>
          <Obj RefId="20">
            <TN RefId="6">
              <T>NestedIntervals.Search.GenomePresence</T>
              <T>System.Object</T>
            </TN>
            <ToString>A:Complete</ToString>
            <Props>
              <I32 N="Rank">1</I32>
              <S N="Genome">A</S>
              <S N="State">Complete</S>
              <Obj N="Missing" RefId="21">
                <TNRef RefId="1" />
                <LST />
              </Obj>
              <S N="MissingLabel"></S>
              <Obj N="Loci" RefId="22">
                <TNRef RefId="2" />
                <LST>
                  <Ref RefId="5" />
                </LST>
              </Obj>
            </Props>
          </Obj>
          <Obj RefId="23">
            <TNRef RefId="6" />
            <ToString>B:Complete</ToString>
            <Props>
              <I32 N="Rank">1</I32>
              <S N="Genome">B</S>
              <S N="State">Complete</S>
              <Obj N="Missing" RefId="24">
                <TNRef RefId="1" />
                <LST />
              </Obj>
              <S N="MissingLabel"></S>
              <Obj N="Loci" RefId="25">
                <TNRef RefId="2" />
                <LST>
                  <Ref RefId="9" />
                </LST>
              </Obj>
            </Props>
          </Obj>
          <Obj RefId="26">
            <TNRef RefId="6" />
            <ToString>C:Split</ToString>
            <Props>
              <I32 N="Rank">1</I32>
              <S N="Genome">C</S>
              <S N="State">Split</S>
              <Obj N="Missing" RefId="27">
                <TNRef RefId="1" />
                <LST />
              </Obj>
              <S N="MissingLabel"></S>
              <Obj N="Loci" RefId="28">
                <TNRef RefId="2" />
                <LST>
                  <Ref RefId="12" />
                  <Ref RefId="15" />
                </LST>
              </Obj>
            </Props>
          </Obj>
          <Obj RefId="29">
            <TNRef RefId="6" />
            <ToString>D:Absent</ToString>
            <Props>
              <I32 N="Rank">1</I32>
              <S N="Genome">D</S>
              <S N="State">Absent</S>
              <Obj N="Missing" RefId="30">
                <TNRef RefId="1" />
                <LST>
                  <S>a</S>
                  <S>b</S>
                  <S>c</S>
                  <S>d</S>
                </LST>
              </Obj>
              <S N="MissingLabel">a b c d</S>
              <Obj N="Loci" RefId="31">
                <TNRef RefId="2" />
                <LST />
              </Obj>
            </Props>
          </Obj>
        </LST>
      </Obj>
      <B N="IsTolerant">true</B>
    </Props>
  </Obj>
</Objs>