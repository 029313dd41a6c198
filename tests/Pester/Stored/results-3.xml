<Objs Version="1.1.0.1" xmlns="http://schemas.microsoft.com/powershell/2004/04">
  <Obj RefId="0">
    <TN RefId="0">
      <T>NestedIntervals.Search.GeneCluster#EValue</T>
      <T>NestedIntervals.Search.GeneCluster</T>
      <T>System.Object</T>
      <T>NestedIntervals.Search.GeneCluster#WithLoci</T>
    </TN>
    <ToString>{a b c d}</ToString>
    <Props>
      <I32 N="Rank">1</I32>
      <Db N="Score">4.381376266479492</Db>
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
      <B N="IsLeader">true</B>
      <I32 N="LeaderRank">1</I32>
      <Db N="EValue">6.241584022345296</Db>
      <Db N="Log10EValue">0.7952948212309574</Db>
      <Obj N="Core" RefId="4">
        <TNRef RefId="1" />
        <LST>
          <S>a</S>
          <S>b</S>
          <S>c</S>
          <S>d</S>
        </LST>
      </Obj>
      <B N="IsTolerant">true</B>
      <Obj N="Loci" RefId="5">
        <TN RefId="2">
          <T>NestedIntervals.LazyList`1[[NestedIntervals.Search.ClusterLocus, NestedIntervals.Core, Version=1.2.0.0, Culture=neutral, PublicKeyToken=null]]</T>
          <T>System.Collections.ObjectModel.ReadOnlyCollection`1[[NestedIntervals.Search.ClusterLocus, NestedIntervals.Core, Version=1.2.0.0, Culture=neutral, PublicKeyToken=null]]</T>
          <T>System.Object</T>
        </TN>
        <LST>
          <Obj RefId="6">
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
              <Obj N="Genes" RefId="7">
                <TNRef RefId="1" />
                <LST>
                  <S>a</S>
                  <S>b</S>
                  <S>c</S>
                  <S>d</S>
                </LST>
              </Obj>
              <Obj N="Inserted" RefId="8">
                <TNRef RefId="1" />
                <LST />
              </Obj>
              <S N="Label">a b c d</S>
            </Props>
            <MS>
              <MS N="SerializedRegions">
                <S N="Form">3:H4sIAAAAAAAAA2NiZGBgYGF0ZAABMBvMYDQEC0D5IHFkDBZLZExiTGZMAbMZExkZkxgZkxkZU2D6YACkHonJ6Z6al+pflJJahK6QEAA7DIXHyMjICBMFAA563EPIAAAA</S>
                <Obj N="Heading" RefId="9">
                  <TN RefId="4">
                    <T>System.Object[]</T>
                    <T>System.Array</T>
                    <T>System.Object</T>
                  </TN>
                  <LST>
                    <Obj RefId="10">
                      <TN RefId="5">
                        <T>System.String[]</T>
                        <T>System.Array</T>
                        <T>System.Object</T>
                      </TN>
                      <LST>
                        <S>3:H4sIAAAAAAAAA2NgYWBgYHRkdGJ0ZnQBs0GAgYGBnYGB4f////8ZQGIMDAxMUAxigwBIHgYEPi4SMcr6ZK/8O36xTf9xeyQpMICJl3zgWykZ89UeoZeR0YmR0ZGR0ZmR0QUAdGsChosAAAA=</S>
                      </LST>
                    </Obj>
                    <S>3:H4sIAAAAAAAAA2NkT1RIUkhWSGFhYGBgYExkYExiYExmYExhTFx/vD82aYbVy2WvxDmF9P9yJueUFpekFikYMjKC1IKUMzAwNLS3CTqANDMmMiYxJjOCDWJiZmFlVFr/W56v+KU92GSYciQWmGACESwwPXBVANdi2VeXAAAA</S>
                  </LST>
                </Obj>
              </MS>
            </MS>
          </Obj>
          <Obj RefId="11">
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
              <Obj N="Genes" RefId="12">
                <TNRef RefId="1" />
                <LST>
                  <S>a</S>
                  <S>b</S>
                  <S>c</S>
                  <S>d</S>
                </LST>
              </Obj>
              <Obj N="Inserted" RefId="13">
                <TNRef RefId="1" />
                <LST />
              </Obj>
              <S N="Label">a b c d</S>
            </Props>
            <MS>
              <MS N="SerializedRegions">
                <S N="Form">3:H4sIAAAAAAAAA2NiZGBgYGF0YgABMBvMYDQEC0D5IHFkDBZLZExiTGZMAbMZExkZkxgZkxkZU2D6YACkHonJ6Z6al+pflJJahK6QEAA7DIXHyMjICBMFAAIdhjfIAAAA</S>
                <Ref N="Heading" RefId="9" />
              </MS>
            </MS>
          </Obj>
          <Obj RefId="14">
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
              <Obj N="Genes" RefId="15">
                <TNRef RefId="1" />
                <LST>
                  <S>a</S>
                  <S>b</S>
                </LST>
              </Obj>
              <Obj N="Inserted" RefId="16">
                <TNRef RefId="1" />
                <LST />
              </Obj>
              <S N="Label">a b</S>
            </Props>
            <MS>
              <MS N="SerializedRegions">
                <S N="Form">3:H4sIAAAAAAAAA2NiZGBgYGF0ZgABMBvMYDQEC0D5IHFkDBarYKxkTGRMArMZKxgZKxkZExkZk2D6YACkHonJ6Z6al+pflJJahK4QG2CCYphDUGUYGSFyAI56h/DEAAAA</S>
                <Ref N="Heading" RefId="9" />
              </MS>
            </MS>
          </Obj>
          <Obj RefId="17">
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
              <Obj N="Genes" RefId="18">
                <TNRef RefId="1" />
                <LST>
                  <S>c</S>
                  <S>d</S>
                </LST>
              </Obj>
              <Obj N="Inserted" RefId="19">
                <TNRef RefId="1" />
                <LST />
              </Obj>
              <S N="Label">c d</S>
            </Props>
            <MS>
              <MS N="SerializedRegions">
                <S N="Form">3:H4sIAAAAAAAAA2NiZGBgYGF0ZgABEJsJzGA0AgtA+SBxmBxjMmMKmGZMZmRMgamCAZAqJCane2peqn9RSmoRukJ8gAXmDDiAWAgRAwBE0HmWsgAAAA==</S>
                <Ref N="Heading" RefId="9" />
              </MS>
            </MS>
          </Obj>
        </LST>
      </Obj>
      <Obj N="Presence" RefId="20">
        <TN RefId="6">
          <T>NestedIntervals.LazyList`1[[NestedIntervals.Search.GenomePresence, NestedIntervals.Core, Version=1.2.0.0, Culture=neutral, PublicKeyToken=null]]</T>
          <T>System.Collections.ObjectModel.ReadOnlyCollection`1[[NestedIntervals.Search.GenomePresence, NestedIntervals.Core, Version=1.2.0.0, Culture=neutral, PublicKeyToken=null]]</T>
          <T>System.Object</T>
        </TN>
        <LST>
          <Obj RefId="21">
            <TN RefId="7">
              <T>NestedIntervals.Search.GenomePresence</T>
              <T>System.Object</T>
            </TN>
            <ToString>A:Complete</ToString>
            <Props>
              <I32 N="Rank">1</I32>
              <Nil N="Query" />
              <S N="Genome">A</S>
              <S N="State">Complete</S>
              <B N="IsUncertain">false</B>
              <Obj N="Missing" RefId="22">
                <TNRef RefId="1" />
                <LST />
              </Obj>
              <S N="MissingLabel"></S>
              <Nil N="Identity" />
              <Nil N="Similarity" />
              <Obj N="Loci" RefId="23">
                <TNRef RefId="2" />
                <LST>
                  <Ref RefId="6" />
                </LST>
              </Obj>
            </Props>
            <MS>
              <MS N="SerializedRegions">
                <Ref N="Heading" RefId="9" />
                <Obj N="Places" RefId="24">
                  <TNRef RefId="4" />
                  <LST>
                    <Ref RefId="6" />
                  </LST>
                </Obj>
              </MS>
            </MS>
          </Obj>
          <Obj RefId="25">
            <TNRef RefId="7" />
            <ToString>B:Complete</ToString>
            <Props>
              <I32 N="Rank">1</I32>
              <Nil N="Query" />
              <S N="Genome">B</S>
              <S N="State">Complete</S>
              <B N="IsUncertain">false</B>
              <Obj N="Missing" RefId="26">
                <TNRef RefId="1" />
                <LST />
              </Obj>
              <S N="MissingLabel"></S>
              <Nil N="Identity" />
              <Nil N="Similarity" />
              <Obj N="Loci" RefId="27">
                <TNRef RefId="2" />
                <LST>
                  <Ref RefId="11" />
                </LST>
              </Obj>
            </Props>
            <MS>
              <MS N="SerializedRegions">
                <Ref N="Heading" RefId="9" />
                <Obj N="Places" RefId="28">
                  <TNRef RefId="4" />
                  <LST>
                    <Ref RefId="11" />
                  </LST>
                </Obj>
              </MS>
            </MS>
          </Obj>
          <Obj RefId="29">
            <TNRef RefId="7" />
            <ToString>C:Split</ToString>
            <Props>
              <I32 N="Rank">1</I32>
              <Nil N="Query" />
              <S N="Genome">C</S>
              <S N="State">Split</S>
              <B N="IsUncertain">false</B>
              <Obj N="Missing" RefId="30">
                <TNRef RefId="1" />
                <LST />
              </Obj>
              <S N="MissingLabel"></S>
              <Nil N="Identity" />
              <Nil N="Similarity" />
              <Obj N="Loci" RefId="31">
                <TNRef RefId="2" />
                <LST>
                  <Ref RefId="14" />
                  <Ref RefId="17" />
                </LST>
              </Obj>
            </Props>
            <MS>
              <MS N="SerializedRegions">
                <Ref N="Heading" RefId="9" />
                <Obj N="Places" RefId="32">
                  <TNRef RefId="4" />
                  <LST>
                    <Ref RefId="14" />
                    <Ref RefId="17" />
                  </LST>
                </Obj>
              </MS>
            </MS>
          </Obj>
          <Obj RefId="33">
            <TNRef RefId="7" />
            <ToString>D:Absent</ToString>
            <Props>
              <I32 N="Rank">1</I32>
              <Nil N="Query" />
              <S N="Genome">D</S>
              <S N="State">Absent</S>
              <B N="IsUncertain">true</B>
              <Obj N="Missing" RefId="34">
                <TNRef RefId="1" />
                <LST>
                  <S>a</S>
                  <S>b</S>
                  <S>c</S>
                  <S>d</S>
                </LST>
              </Obj>
              <S N="MissingLabel">a b c d</S>
              <Nil N="Identity" />
              <Nil N="Similarity" />
              <Obj N="Loci" RefId="35">
                <TNRef RefId="2" />
                <LST />
              </Obj>
            </Props>
            <MS>
              <MS N="SerializedRegions">
                <Ref N="Heading" RefId="9" />
                <Obj N="Places" RefId="36">
                  <TNRef RefId="4" />
                  <LST />
                </Obj>
              </MS>
            </MS>
          </Obj>
        </LST>
      </Obj>
    </Props>
    <MS>
      <MS N="SerializedRegions">
        <Obj N="Places" RefId="37">
          <TNRef RefId="4" />
          <LST>
            <Ref RefId="6" />
            <Ref RefId="11" />
            <Ref RefId="14" />
            <Ref RefId="17" />
          </LST>
        </Obj>
      </MS>
    </MS>
  </Obj>
  <Obj RefId="38">
    <TN RefId="8">
      <T>NestedIntervals.Search.GeneCluster</T>
      <T>System.Object</T>
    </TN>
    <ToString>{a b c}</ToString>
    <Props>
      <I32 N="Rank">2</I32>
      <Db N="Score">0</Db>
      <I32 N="Size">3</I32>
      <I32 N="Support">2</I32>
      <S N="Label">a b c</S>
      <Obj N="Genes" RefId="39">
        <TNRef RefId="1" />
        <LST>
          <S>a</S>
          <S>b</S>
          <S>c</S>
        </LST>
      </Obj>
      <Obj N="Products" RefId="40">
        <TNRef RefId="1" />
        <LST>
          <S></S>
          <S></S>
          <S></S>
        </LST>
      </Obj>
      <Obj N="Genomes" RefId="41">
        <TNRef RefId="1" />
        <LST>
          <S>g1</S>
          <S>g2</S>
        </LST>
      </Obj>
      <B N="IsLeader">false</B>
      <I32 N="LeaderRank">1</I32>
      <Db N="EValue">199.41973304748538</Db>
      <Db N="Log10EValue">2.2997681305534283</Db>
      <Obj N="Core" RefId="42">
        <TNRef RefId="1" />
        <LST>
          <S>a</S>
          <S>b</S>
          <S>c</S>
        </LST>
      </Obj>
      <B N="IsTolerant">false</B>
    </Props>
    <MS>
      <MS N="SerializedRegions">
        <Obj N="SerializedForm" RefId="43">
          <TNRef RefId="4" />
          <LST>
            <Obj RefId="44">
              <TNRef RefId="5" />
              <LST>
                <S>3:H4sIAAAAAAAAA+2XzbIVNRSFv+6NiAiIiIiIiIiIiHiSTucHERAREREREREREctaz+AD+TAOfBanzK61U6ly6siBdVN1cnaStf9X98nhV2BWmBVnLbPSrHVWnlVm1VnNFDamEEwhmsJiCskUVlPIplBMoZpCM8WNKQZTjKa4mGIyxdUUsykWU6ym2EzLxrQE0xJNy2JakmlZTUs2LcW0VNPSTGljSsGUoiktppRMaTWlbErFlKopNdO6Ma3BtEbTupjWZFpX05pNazGt1bQ2U96YcjDlaMqLKSdTXk05m3Ix5WrKzVQ2phJMJZrKYirJVFZTyaZSTKWaSjPVjakGU42muphqMtXVVLOpFlOtptpMbWNqwdSiqS2mlkxtNbVsasXUqqm1HQqbjU/BGzL9JwP4A9ja2trCnToTAAN2AM8AO4FngV3Ac8Bu4HlgD7AX2Ae8AOwHXgQOAC8BB4GXgUPAK8Bh4FXgCPAacBR4HTgGvAEcB94ETgBvASeBt4FTwDvAaeBd4AzwHnAWeB84B3wAbIAARGABErACGShABRpwHvgQuAB8BFwELgGXgY+BK8AnwFXgU+Aa8BlwHfgcuAF8AdwEvgRuAV8Bt4GvgTvAN8Bd4FvgHvAdcB/4HngA/AA8BH4EHgE/AY+Bn4EnwC/j82TsPR6YR0Pn4bDxYNi8P3zcGz7vjhjujJhujxhvjZhvjhxujJyujxyvjZyvjhpcGTW5PGp0cdTswqjh+VHTOmqcR83T6EEcPdmMHp0bPTs7enhm9PT06PGp0fOTgwMnBieOD44cG5w5Ojh0ZHDq8ODYocG5g4ODBwYn9w+O7huc3TM4vHtwetfg+M7B+R3jGZjHM8F4TrbH9tge/4yDv//1597fnvqr4V/htr+367DNg6eX/k+/JdOsMM1apllx8v8Fk1/CJ789u1Qmv/tPfsn1ZfAp+Z4r+H5wbHUp+/7isNimfht2K9kxXXJg8GV2y8XRpbmyu8x+ULo395HdTKrTLEeE7si14jrNcnzrk9tNjog9OpcWh2WXmhsqDmk9xi5Ft9TBbiC616WDXao+NXdWHVI6rmt4sMnthe7N9xbfq70Wm2lWt+SqyQ9Tj6yX0bVqj6yH7FIu0yzXDD1Xx+a1l6yvXS318rhG8qn6wdJ9dMlVVl+uPaseXj/tuj0Dl9bejTTNcqH20oS/AXyq20UxDgAA</S>
              </LST>
            </Obj>
            <S>3:H4sIAAAAAAAAA2NkTVRIUkhmZmBgYGBMZGBMYmBMZghdYijEzLFy7TfHnX9P2jks50zOKS0uSS1SMGJkAikEqYXSDCCdjImMSYxgM5iYWRgjH2ZcfZPK5JDKgK4WwmICkSxgLgtUD1hylDMaBqPpYDQvMI2EMACldAD9qsqFfAUAAA==</S>
            <S>3:H4sIAAAAAAAAA2NiYmBgYGFKN2QAAUYGBgZmMIMRIgDlMyJhMD+RMYkxGcxiTGRkTGJkTGZAA4yoTE731LxU/6KU1CJ0hYQA2D0oPEZGRqggC1O60ZB0OADbsOIxdwEAAA==</S>
            <S>3:H4sIAAAAAAAAA2NiZGBgYGFKN2YAARCHCcxgNAQLQPkgcZgcYyJjEphmTGRkTIKpggGQKiQmp3tqXqp/UUpqEbpCQgDsDBQeIyNEDABxNgf1swAAAA==</S>
          </LST>
        </Obj>
      </MS>
    </MS>
  </Obj>
  <Obj RefId="45">
    <TN RefId="9">
      <T>NestedIntervals.Search.ClusterHit</T>
      <T>NestedIntervals.Search.ClusterLocus</T>
      <T>System.Object</T>
    </TN>
    <ToString>Fictibacter flava:6..6</ToString>
    <Props>
      <Nil N="Rank" />
      <S N="Query">pigA</S>
      <S N="State">Complete</S>
      <I32 N="Found">1</I32>
      <Nil N="FoundInAllParts" />
      <Db N="Identity">76.8</Db>
      <Obj N="Missing" RefId="46">
        <TNRef RefId="1" />
        <LST />
      </Obj>
      <Obj N="Elsewhere" RefId="47">
        <TNRef RefId="1" />
        <LST />
      </Obj>
      <S N="MissingLabel"></S>
      <Obj N="Unannotated" RefId="48">
        <TNRef RefId="1" />
        <LST />
      </Obj>
      <Obj N="Broken" RefId="49">
        <TNRef RefId="1" />
        <LST />
      </Obj>
      <B N="IsAtContigEnd">false</B>
      <S N="Genome">Fictibacter flava</S>
      <S N="Chromosome">FLV_region</S>
      <I32 N="First">6</I32>
      <I32 N="Last">6</I32>
      <I64 N="StartPosition">2222</I64>
      <I64 N="EndPosition">2857</I64>
      <I32 N="Size">1</I32>
      <Obj N="Genes" RefId="50">
        <TNRef RefId="1" />
        <LST>
          <S>pigA</S>
        </LST>
      </Obj>
      <Obj N="Inserted" RefId="51">
        <TNRef RefId="1" />
        <LST />
      </Obj>
      <S N="Label">pigA</S>
    </Props>
    <MS>
      <MS N="SerializedRegions">
        <S N="Form">3:H4sIAAAAAAAAA3WSzUrDQBDHJ7Vq/ayFIngLHgQvNvZLvamHetGDCIIXZRvXdGm6GzYTNVefQrx6F8H30BcQfAafQNmPrBV0IPx/mZ35b2azJQ8AyrUeC5H1SYhU+lcxuSbecgNHSSNh0YhybOjcRtQfegCqYwYAwJvtHZ5eSBoxwR+qKmMWVMHXH+GNram6imoPNjcDC80CWgW0C+gE5YRFe/Ztq0hvF7AT6I2dY0FNRy1HbUcdR11HW462HRn3DTMhoJoBAB4njD6Xjb5NGX2qGL2bM/o+b/Rz4eeIjqzHjfW4tx431uPWeqxbjxfr8Wo9zu1xF35QH+SJwAFFFpLYT6RAyjhUj3onPkrC00RIpBLqJMxjPyRSMipd2aK4ZZdC0sssRJJSqI0oDvJYN15RqVJL9ib4ac5xoDIrejmULEEmOIl9SaMsJihkCebTLCLSHzKuKk2oif+5VADHq3bO44nuWv+jooqnDyjfJ3zozcQizNILJNEY/sw/Fvoo9GYtHSe75vXMqo5J+/xqcJ/o6T/zDSLvHIcXAwAA</S>
        <Obj N="Heading" RefId="52">
          <TNRef RefId="4" />
          <LST>
            <Obj RefId="53">
              <TNRef RefId="5" />
              <LST>
                <S>3:H4sIAAAAAAAAA2NgYWBgEHDLTC7JTEpMLkktUkjMSUoURBZIy0ksQxUpKk0qShRGFinLLMpMySwGGcYgql+SW6BfkJmem5pXog8yTi89KZtBDEUYbCgWcbDRYHEJFHGoBWAZBgYGAM/aa0S3AAAA</S>
              </LST>
            </Obj>
            <S>3:H4sIAAAAAAAAA2NkKchMd2RkYGBgALOY9+Rdt1m5qyxsQdWkiF+XMr+CRRkwACNMA4jBBBdmQZYnwAIbgTAexIWIsxaWphZVoutCsZERwUKSroE6BCwOlhAoyEzPTc0rUSiuzCvJSCxOxfQJPoBwMaqxAB16kss2AQAA</S>
          </LST>
        </Obj>
      </MS>
    </MS>
  </Obj>
</Objs>