<Objs Version="1.1.0.1" xmlns="http://schemas.microsoft.com/powershell/2004/04">
  <Obj RefId="0">
    <TN RefId="0">
      <T>NestedIntervals.Search.GeneCluster#EValue</T>
      <T>NestedIntervals.Search.GeneCluster</T>
      <T>System.Object</T>
    </TN>
    <ToString>{c d}</ToString>
    <Props>
      <I32 N="Rank">1</I32>
      <Db N="Score">1.6269264221191406</Db>
      <I32 N="Size">2</I32>
      <I32 N="Support">3</I32>
      <S N="Label">c d</S>
      <Obj N="Genes" RefId="1">
        <TN RefId="1">
          <T>NestedIntervals.LazyList`1[[System.String, System.Private.CoreLib, Version=10.0.0.0, Culture=neutral, PublicKeyToken=7cec85d7bea7798e]]</T>
          <T>System.Collections.ObjectModel.ReadOnlyCollection`1[[System.String, System.Private.CoreLib, Version=10.0.0.0, Culture=neutral, PublicKeyToken=7cec85d7bea7798e]]</T>
          <T>System.Object</T>
        </TN>
        <LST>
          <S>c</S>
          <S>d</S>
        </LST>
      </Obj>
      <Obj N="Products" RefId="2">
        <TNRef RefId="1" />
        <LST>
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
          <T>NestedIntervals.LazyList`1[[NestedIntervals.Search.ClusterLocus, NestedIntervals.Core, Version=1.1.0.0, Culture=neutral, PublicKeyToken=null]]</T>
          <T>System.Collections.ObjectModel.ReadOnlyCollection`1[[NestedIntervals.Search.ClusterLocus, NestedIntervals.Core, Version=1.1.0.0, Culture=neutral, PublicKeyToken=null]]</T>
          <T>System.Object</T>
        </TN>
        <LST>
          <Obj RefId="5">
            <TN RefId="3">
              <T>NestedIntervals.Search.ClusterLocus</T>
              <T>System.Object</T>
            </TN>
            <ToString>A:3..4</ToString>
            <Props>
              <I32 N="Rank">1</I32>
              <S N="Genome">A</S>
              <S N="Chromosome">1</S>
              <I32 N="First">3</I32>
              <I32 N="Last">4</I32>
              <Nil N="StartPosition" />
              <Nil N="EndPosition" />
              <I32 N="Size">2</I32>
              <Obj N="Genes" RefId="6">
                <TNRef RefId="1" />
                <LST>
                  <S>c</S>
                  <S>d</S>
                </LST>
              </Obj>
              <Obj N="Inserted" RefId="7">
                <TNRef RefId="1" />
                <LST />
              </Obj>
              <S N="Label">c d</S>
            </Props>
            <MS>
              <MS N="SerializedRegions">
                <S N="Form">2:AAAAAAABAAAAAUEAAAAAAAEAAAAEAAAAAAEBMQAAAAAAAAAABAAAAAEAAAABAAAAAQAAAAEAAAAEAAAAAWEBYgFjAWQEAAAAAQFhAQFiAQFjAQFkAAAAAAAAAAAAAAAAAAAAAAEAAAAAAAAAAAAAAQAAAAlHZW5lT3JkZXIAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAgAAAAIAAAAAAAAABAAAAAAAAAAAAAAAAAACAAAAAQECAAAAAAAAAAAAB2NsdXN0ZXIAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA</S>
                <Obj N="Heading" RefId="8">
                  <TN RefId="4">
                    <T>System.String[]</T>
                    <T>System.Array</T>
                    <T>System.Object</T>
                  </TN>
                  <LST>
                    <S>2:A2MgZAIAAAABYwFkAAAAAAQAAAABQQFCAUMBRAljbHVzdGVyIDEBAQAAAAAAAAABAAAAAOQH+j8CAAAAAWMBZAIAAAAAAWMAAWQBAXjNzopMpeU/BAAAAAAAAAAAAAAAAAAAAAAAAAQCAAAAAgMEAAAAAQEBAQEAAAAHAAAA/////wAAAAABAAAAAgAAAAIAAAABAAAAAAAAAAcAAAAAAAAAAAAAAI6MhM2jf19A0cCDUFkY5j8AAAAAAAAAAAAAAAAAAAAA0cCDUFkY5j8QlCWA1KtfQAcAAAAAAAAAAAABAUIBAUEBAUMBAUQAAAAA</S>
                  </LST>
                </Obj>
              </MS>
            </MS>
          </Obj>
          <Obj RefId="9">
            <TNRef RefId="3" />
            <ToString>B:3..4</ToString>
            <Props>
              <I32 N="Rank">1</I32>
              <S N="Genome">B</S>
              <S N="Chromosome">1</S>
              <I32 N="First">3</I32>
              <I32 N="Last">4</I32>
              <Nil N="StartPosition" />
              <Nil N="EndPosition" />
              <I32 N="Size">2</I32>
              <Obj N="Genes" RefId="10">
                <TNRef RefId="1" />
                <LST>
                  <S>c</S>
                  <S>d</S>
                </LST>
              </Obj>
              <Obj N="Inserted" RefId="11">
                <TNRef RefId="1" />
                <LST />
              </Obj>
              <S N="Label">c d</S>
            </Props>
            <MS>
              <MS N="SerializedRegions">
                <S N="Form">2:AAAAAAABAAAAAUIAAAAAAAEAAAAEAAAAAAEBMQAAAAAAAAAABAAAAAEAAAABAAAAAQAAAAEAAAAEAAAAAWEBYgFjAWQEAAAAAQFhAQFiAQFjAQFkAAAAAAAAAAAAAAAAAAAAAAEAAAAAAAAAAAAAAQAAAAlHZW5lT3JkZXIAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAgAAAAIAAAAAAAAABAAAAAAAAAAAAAAAAAACAAAAAQECAAAAAAAAAAAAB2NsdXN0ZXIAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA</S>
                <Ref N="Heading" RefId="8" />
              </MS>
            </MS>
          </Obj>
          <Obj RefId="12">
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
              <Obj N="Genes" RefId="13">
                <TNRef RefId="1" />
                <LST>
                  <S>c</S>
                  <S>d</S>
                </LST>
              </Obj>
              <Obj N="Inserted" RefId="14">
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
      <Obj N="Core" RefId="15">
        <TNRef RefId="1" />
        <LST>
          <S>c</S>
          <S>d</S>
        </LST>
      </Obj>
      <Obj N="Presence" RefId="16">
        <TN RefId="5">
          <T>NestedIntervals.LazyList`1[[NestedIntervals.Search.GenomePresence, NestedIntervals.Core, Version=1.1.0.0, Culture=neutral, PublicKeyToken=null]]</T>
          <T>System.Collections.ObjectModel.ReadOnlyCollection`1[[NestedIntervals.Search.GenomePresence, NestedIntervals.Core, Version=1.1.0.0, Culture=neutral, PublicKeyToken=null]]</T>
          <T>System.Object</T>
        </TN>
        <LST>
          <Obj RefId="17">
            <TN RefId="6">
              <T>NestedIntervals.Search.GenomePresence</T>
              <T>System.Object</T>
            </TN>
            <ToString>A:Complete</ToString>
            <Props>
              <I32 N="Rank">1</I32>
              <S N="Genome">A</S>
              <S N="State">Complete</S>
              <Obj N="Missing" RefId="18">
                <TNRef RefId="1" />
                <LST />
              </Obj>
              <S N="MissingLabel"></S>
              <Obj N="Loci" RefId="19">
                <TNRef RefId="2" />
                <LST>
                  <Ref RefId="5" />
                </LST>
              </Obj>
            </Props>
          </Obj>
          <Obj RefId="20">
            <TNRef RefId="6" />
            <ToString>B:Complete</ToString>
            <Props>
              <I32 N="Rank">1</I32>
              <S N="Genome">B</S>
              <S N="State">Complete</S>
              <Obj N="Missing" RefId="21">
                <TNRef RefId="1" />
                <LST />
              </Obj>
              <S N="MissingLabel"></S>
              <Obj N="Loci" RefId="22">
                <TNRef RefId="2" />
                <LST>
                  <Ref RefId="9" />
                </LST>
              </Obj>
            </Props>
          </Obj>
          <Obj RefId="23">
            <TNRef RefId="6" />
            <ToString>C:Complete</ToString>
            <Props>
              <I32 N="Rank">1</I32>
              <S N="Genome">C</S>
              <S N="State">Complete</S>
              <Obj N="Missing" RefId="24">
                <TNRef RefId="1" />
                <LST />
              </Obj>
              <S N="MissingLabel"></S>
              <Obj N="Loci" RefId="25">
                <TNRef RefId="2" />
                <LST>
                  <Ref RefId="12" />
                </LST>
              </Obj>
            </Props>
          </Obj>
          <Obj RefId="26">
            <TNRef RefId="6" />
            <ToString>D:Absent</ToString>
            <Props>
              <I32 N="Rank">1</I32>
              <S N="Genome">D</S>
              <S N="State">Absent</S>
              <Obj N="Missing" RefId="27">
                <TNRef RefId="1" />
                <LST>
                  <S>c</S>
                  <S>d</S>
                </LST>
              </Obj>
              <S N="MissingLabel">c d</S>
              <Obj N="Loci" RefId="28">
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
  <Obj RefId="29">
    <TNRef RefId="0" />
    <ToString>{a b}</ToString>
    <Props>
      <I32 N="Rank">2</I32>
      <Db N="Score">1.6269264221191406</Db>
      <I32 N="Size">2</I32>
      <I32 N="Support">3</I32>
      <S N="Label">a b</S>
      <Obj N="Genes" RefId="30">
        <TNRef RefId="1" />
        <LST>
          <S>a</S>
          <S>b</S>
        </LST>
      </Obj>
      <Obj N="Products" RefId="31">
        <TNRef RefId="1" />
        <LST>
          <S></S>
          <S></S>
        </LST>
      </Obj>
      <Obj N="Genomes" RefId="32">
        <TNRef RefId="1" />
        <LST>
          <S>A</S>
          <S>B</S>
          <S>C</S>
        </LST>
      </Obj>
      <Obj N="Loci" RefId="33">
        <TNRef RefId="2" />
        <LST>
          <Obj RefId="34">
            <TNRef RefId="3" />
            <ToString>A:1..2</ToString>
            <Props>
              <I32 N="Rank">2</I32>
              <S N="Genome">A</S>
              <S N="Chromosome">1</S>
              <I32 N="First">1</I32>
              <I32 N="Last">2</I32>
              <Nil N="StartPosition" />
              <Nil N="EndPosition" />
              <I32 N="Size">2</I32>
              <Obj N="Genes" RefId="35">
                <TNRef RefId="1" />
                <LST>
                  <S>a</S>
                  <S>b</S>
                </LST>
              </Obj>
              <Obj N="Inserted" RefId="36">
                <TNRef RefId="1" />
                <LST />
              </Obj>
              <S N="Label">a b</S>
            </Props>
            <MS>
              <MS N="SerializedRegions">
                <S N="Form">2:AAAAAAABAAAAAUEAAAAAAAEAAAAEAAAAAAEBMQAAAAAAAAAABAAAAAEAAAABAAAAAQAAAAEAAAAEAAAAAWEBYgFjAWQEAAAAAQFhAQFiAQFjAQFkAAAAAAAAAAAAAAAAAAAAAAEAAAAAAAAAAAAAAQAAAAlHZW5lT3JkZXIAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAABAAAAAAAAAAAAAAAAAACAAAAAQECAAAAAAAAAAAAB2NsdXN0ZXIAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA</S>
                <Obj N="Heading" RefId="37">
                  <TNRef RefId="4" />
                  <LST>
                    <S>2:A2EgYgIAAAABYQFiAAAAAAQAAAABQQFCAUMBRAljbHVzdGVyIDIBAgAAAAAAAAABAAAAAOQH+j8CAAAAAWEBYgIAAAAAAWEAAWIBAXjNzopMpeU/BAAAAAAAAAAAAAAAAAAAAAAAAAQCAAAAAgMEAAAAAQEBAQEAAAAHAAAA/////wAAAAABAAAAAgAAAAIAAAABAAAAAAAAAAcAAAAAAAAAAAAAAI6MhM2jf19A0cCDUFkY5j8AAAAAAAAAAAAAAAAAAAAA0cCDUFkY5j8QlCWA1KtfQAcAAAAAAAAAAAABAUIBAUEBAUMBAUQAAAAA</S>
                  </LST>
                </Obj>
              </MS>
            </MS>
          </Obj>
          <Obj RefId="38">
            <TNRef RefId="3" />
            <ToString>B:1..2</ToString>
            <Props>
              <I32 N="Rank">2</I32>
              <S N="Genome">B</S>
              <S N="Chromosome">1</S>
              <I32 N="First">1</I32>
              <I32 N="Last">2</I32>
              <Nil N="StartPosition" />
              <Nil N="EndPosition" />
              <I32 N="Size">2</I32>
              <Obj N="Genes" RefId="39">
                <TNRef RefId="1" />
                <LST>
                  <S>a</S>
                  <S>b</S>
                </LST>
              </Obj>
              <Obj N="Inserted" RefId="40">
                <TNRef RefId="1" />
                <LST />
              </Obj>
              <S N="Label">a b</S>
            </Props>
            <MS>
              <MS N="SerializedRegions">
                <S N="Form">2:AAAAAAABAAAAAUIAAAAAAAEAAAAEAAAAAAEBMQAAAAAAAAAABAAAAAEAAAABAAAAAQAAAAEAAAAEAAAAAWEBYgFjAWQEAAAAAQFhAQFiAQFjAQFkAAAAAAAAAAAAAAAAAAAAAAEAAAAAAAAAAAAAAQAAAAlHZW5lT3JkZXIAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAABAAAAAAAAAAAAAAAAAACAAAAAQECAAAAAAAAAAAAB2NsdXN0ZXIAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA</S>
                <Ref N="Heading" RefId="37" />
              </MS>
            </MS>
          </Obj>
          <Obj RefId="41">
            <TNRef RefId="3" />
            <ToString>C:3..4</ToString>
            <Props>
              <I32 N="Rank">2</I32>
              <S N="Genome">C</S>
              <S N="Chromosome">1</S>
              <I32 N="First">3</I32>
              <I32 N="Last">4</I32>
              <Nil N="StartPosition" />
              <Nil N="EndPosition" />
              <I32 N="Size">2</I32>
              <Obj N="Genes" RefId="42">
                <TNRef RefId="1" />
                <LST>
                  <S>a</S>
                  <S>b</S>
                </LST>
              </Obj>
              <Obj N="Inserted" RefId="43">
                <TNRef RefId="1" />
                <LST />
              </Obj>
              <S N="Label">a b</S>
            </Props>
            <MS>
              <MS N="SerializedRegions">
                <S N="Form">2:AAAAAAABAAAAAUMAAAAAAAEAAAAEAAAAAAEBMQAAAAAAAAAABAAAAAEAAAABAAAAAQAAAAEAAAAEAAAAAXABcQFhAWIEAAAAAQFwAQFxAQFhAQFiAAAAAAAAAAAAAAAAAAAAAAEAAAAAAAAAAAAAAQAAAAlHZW5lT3JkZXIAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAgAAAAIAAAAAAAAABAAAAAAAAAAAAAAAAAACAAAAAQECAAAAAAAAAAAAB2NsdXN0ZXIAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA</S>
                <Ref N="Heading" RefId="37" />
              </MS>
            </MS>
          </Obj>
        </LST>
      </Obj>
      <B N="IsLeader">true</B>
      <I32 N="LeaderRank">2</I32>
      <Db N="EValue">4.747096931718984</Db>
      <Db N="Log10EValue">0.6764280997362411</Db>
      <Obj N="Core" RefId="44">
        <TNRef RefId="1" />
        <LST>
          <S>a</S>
          <S>b</S>
        </LST>
      </Obj>
      <Obj N="Presence" RefId="45">
        <TNRef RefId="5" />
        <LST>
          <Obj RefId="46">
            <TNRef RefId="6" />
            <ToString>A:Complete</ToString>
            <Props>
              <I32 N="Rank">2</I32>
              <S N="Genome">A</S>
              <S N="State">Complete</S>
              <Obj N="Missing" RefId="47">
                <TNRef RefId="1" />
                <LST />
              </Obj>
              <S N="MissingLabel"></S>
              <Obj N="Loci" RefId="48">
                <TNRef RefId="2" />
                <LST>
                  <Ref RefId="34" />
                </LST>
              </Obj>
            </Props>
          </Obj>
          <Obj RefId="49">
            <TNRef RefId="6" />
            <ToString>B:Complete</ToString>
            <Props>
              <I32 N="Rank">2</I32>
              <S N="Genome">B</S>
              <S N="State">Complete</S>
              <Obj N="Missing" RefId="50">
                <TNRef RefId="1" />
                <LST />
              </Obj>
              <S N="MissingLabel"></S>
              <Obj N="Loci" RefId="51">
                <TNRef RefId="2" />
                <LST>
                  <Ref RefId="38" />
                </LST>
              </Obj>
            </Props>
          </Obj>
          <Obj RefId="52">
            <TNRef RefId="6" />
            <ToString>C:Complete</ToString>
            <Props>
              <I32 N="Rank">2</I32>
              <S N="Genome">C</S>
              <S N="State">Complete</S>
              <Obj N="Missing" RefId="53">
                <TNRef RefId="1" />
                <LST />
              </Obj>
              <S N="MissingLabel"></S>
              <Obj N="Loci" RefId="54">
                <TNRef RefId="2" />
                <LST>
                  <Ref RefId="41" />
                </LST>
              </Obj>
            </Props>
          </Obj>
          <Obj RefId="55">
            <TNRef RefId="6" />
            <ToString>D:Absent</ToString>
            <Props>
              <I32 N="Rank">2</I32>
              <S N="Genome">D</S>
              <S N="State">Absent</S>
              <Obj N="Missing" RefId="56">
                <TNRef RefId="1" />
                <LST>
                  <S>a</S>
                  <S>b</S>
                </LST>
              </Obj>
              <S N="MissingLabel">a b</S>
              <Obj N="Loci" RefId="57">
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