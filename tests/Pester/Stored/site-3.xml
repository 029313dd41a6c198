<Objs Version="1.1.0.1" xmlns="http://schemas.microsoft.com/powershell/2004/04">
  <Obj RefId="0">
    <TN RefId="0">
      <T>NestedIntervals.Search.Strains.InsertionSite</T>
      <T>System.Object</T>
    </TN>
    <ToString>site 1 between c4 and c5</ToString>
    <Props>
      <I32 N="Rank">1</I32>
      <S N="Left">c4</S>
      <S N="Right">c5</S>
      <S N="Label">between c4 and c5</S>
      <I32 N="Occupants">2</I32>
      <I32 N="Size">8</I32>
      <I32 N="Occupied">1</I32>
      <I32 N="Cut">1</I32>
      <I32 N="Empty">1</I32>
      <I32 N="Unknown">1</I32>
      <Obj N="Islands" RefId="1">
        <TN RefId="1">
          <T>NestedIntervals.LazyList`1[[NestedIntervals.Search.Strains.GenomicIsland, NestedIntervals.Core, Version=1.3.0.0, Culture=neutral, PublicKeyToken=null]]</T>
          <T>System.Collections.ObjectModel.ReadOnlyCollection`1[[NestedIntervals.Search.Strains.GenomicIsland, NestedIntervals.Core, Version=1.3.0.0, Culture=neutral, PublicKeyToken=null]]</T>
          <T>System.Object</T>
        </TN>
        <LST>
          <Obj RefId="2">
            <TN RefId="2">
              <T>NestedIntervals.Search.Strains.GenomicIsland</T>
              <T>NestedIntervals.Search.ClusterLocus</T>
              <T>System.Object</T>
            </TN>
            <ToString>genome 1:5..8</ToString>
            <Props>
              <I32 N="Site">1</I32>
              <I32 N="Rank">1</I32>
              <S N="Left">c4</S>
              <S N="Right">c5</S>
              <I32 N="GeneCount">4</I32>
              <Nil N="BasePairs" />
              <I32 N="Score">4</I32>
              <S N="Genome">genome 1</S>
              <S N="Chromosome">1</S>
              <I32 N="First">5</I32>
              <I32 N="Last">8</I32>
              <Nil N="StartPosition" />
              <Nil N="EndPosition" />
              <I32 N="Size">4</I32>
              <Obj N="Genes" RefId="3">
                <TN RefId="3">
                  <T>NestedIntervals.LazyList`1[[System.String, System.Private.CoreLib, Version=10.0.0.0, Culture=neutral, PublicKeyToken=7cec85d7bea7798e]]</T>
                  <T>System.Collections.ObjectModel.ReadOnlyCollection`1[[System.String, System.Private.CoreLib, Version=10.0.0.0, Culture=neutral, PublicKeyToken=7cec85d7bea7798e]]</T>
                  <T>System.Object</T>
                </TN>
                <LST>
                  <S>a1</S>
                  <S>a2</S>
                  <S>a3</S>
                  <S>a4</S>
                </LST>
              </Obj>
              <Obj N="Inserted" RefId="4">
                <TNRef RefId="3" />
                <LST />
              </Obj>
              <S N="Label">a1 a2 a3 a4</S>
            </Props>
            <MS>
              <MS N="SerializedRegions">
                <S N="Form">3:H4sIAAAAAAAAA41PSQrDQAyzRA495BH9gmcmy3eMCDm1/f9pikPnGiosjGXkhTCz6XEe78/reLoZrrDZzAzwTImsU/+XvfeeHsqpQlWqMZxRGJXRqIVaqY3ar9mUgyqgKqgGhoNRwKhgNFALqBXUBmofdw3kzntMP45vDMOTKgCM7hc9ahwUFAEAAA==</S>
                <Obj N="Heading" RefId="5">
                  <TN RefId="4">
                    <T>System.Object[]</T>
                    <T>System.Array</T>
                    <T>System.Object</T>
                  </TN>
                  <LST>
                    <Obj RefId="6">
                      <TN RefId="5">
                        <T>System.String[]</T>
                        <T>System.Array</T>
                        <T>System.Object</T>
                      </TN>
                      <LST>
                        <S>3:H4sIAAAAAAAAA2NgYWBg4EhPzcvPTVUwhDGMYAxjGMMEpI4RBBgYGNgZGBj+////nwEkxsDAwATFIDYIgORhoPj2+b4U5/n2rjFL0wz+TrJHkgIDmPid2buqvBRW2iP0MsLthrOM4CxjOMsQAPERup3DAAAA</S>
                      </LST>
                    </Obj>
                    <S>3:H4sIAAAAAAAAA1WMMQoCQRRDM0FURFFvMFf4M98baOkJrP5fp7CZxoU9mBcQLD2OpY2ssOKmSsJLwtZL25VSY6PR6jk2uzkA0AS0BFoGTUEX0BPoGXSdnd77zWG5fi1ux8fqWe/T66UtUULox//q32hCS7RMU7rQEz3TdQROBvO9+CVw6MKY+AD/mwH1ugAAAA==</S>
                  </LST>
                </Obj>
              </MS>
            </MS>
          </Obj>
          <Obj RefId="7">
            <TNRef RefId="2" />
            <ToString>genome 3:5..8</ToString>
            <Props>
              <I32 N="Site">1</I32>
              <I32 N="Rank">1</I32>
              <S N="Left">c4</S>
              <Nil N="Right" />
              <I32 N="GeneCount">4</I32>
              <Nil N="BasePairs" />
              <I32 N="Score">4</I32>
              <S N="Genome">genome 3</S>
              <S N="Chromosome">1</S>
              <I32 N="First">5</I32>
              <I32 N="Last">8</I32>
              <Nil N="StartPosition" />
              <Nil N="EndPosition" />
              <I32 N="Size">4</I32>
              <Obj N="Genes" RefId="8">
                <TNRef RefId="3" />
                <LST>
                  <S>b1</S>
                  <S>b2</S>
                  <S>b3</S>
                  <S>b4</S>
                </LST>
              </Obj>
              <Obj N="Inserted" RefId="9">
                <TNRef RefId="3" />
                <LST />
              </Obj>
              <S N="Label">b1 b2 b3 b4</S>
            </Props>
            <MS>
              <MS N="SerializedRegions">
                <S N="Form">3:H4sIAAAAAAAAA31OMQ6AQAhrGwef4Rc47kUQ46T+fzMYWW1oCIUCIoBlPfbrPvfNAb6BFQBIq1SouvQ/1ozSlEPpyqkwxVC4Yr5+pVE5qHQqJxVGxaDCqZh9q1E7/7F87A/B9pRKkt19AGbYhpLoAAAA</S>
                <Ref N="Heading" RefId="5" />
              </MS>
            </MS>
          </Obj>
        </LST>
      </Obj>
      <Obj N="Occupancy" RefId="10">
        <TN RefId="6">
          <T>NestedIntervals.LazyList`1[[NestedIntervals.Search.Strains.SiteOccupancy, NestedIntervals.Core, Version=1.3.0.0, Culture=neutral, PublicKeyToken=null]]</T>
          <T>System.Collections.ObjectModel.ReadOnlyCollection`1[[NestedIntervals.Search.Strains.SiteOccupancy, NestedIntervals.Core, Version=1.3.0.0, Culture=neutral, PublicKeyToken=null]]</T>
          <T>System.Object</T>
        </TN>
        <LST>
          <Obj RefId="11">
            <TN RefId="7">
              <T>NestedIntervals.Search.Strains.SiteOccupancy</T>
              <T>System.Object</T>
            </TN>
            <ToString>genome 1:Occupied</ToString>
            <Props>
              <I32 N="Site">1</I32>
              <S N="Genome">genome 1</S>
              <S N="State">Occupied</S>
              <I32 N="Occupant">1</I32>
              <Nil N="Reason" />
              <Obj N="Islands" RefId="12">
                <TNRef RefId="1" />
                <LST>
                  <Ref RefId="2" />
                </LST>
              </Obj>
            </Props>
            <MS>
              <MS N="SerializedRegions">
                <Ref N="Heading" RefId="5" />
                <Obj N="Places" RefId="13">
                  <TNRef RefId="4" />
                  <LST>
                    <Ref RefId="2" />
                  </LST>
                </Obj>
              </MS>
            </MS>
          </Obj>
          <Obj RefId="14">
            <TNRef RefId="7" />
            <ToString>genome 2:Empty</ToString>
            <Props>
              <I32 N="Site">1</I32>
              <S N="Genome">genome 2</S>
              <S N="State">Empty</S>
              <Nil N="Occupant" />
              <Nil N="Reason" />
              <Obj N="Islands" RefId="15">
                <TNRef RefId="1" />
                <LST />
              </Obj>
            </Props>
            <MS>
              <MS N="SerializedRegions">
                <Ref N="Heading" RefId="5" />
                <Obj N="Places" RefId="16">
                  <TNRef RefId="4" />
                  <LST />
                </Obj>
              </MS>
            </MS>
          </Obj>
          <Obj RefId="17">
            <TNRef RefId="7" />
            <ToString>genome 3:Cut</ToString>
            <Props>
              <I32 N="Site">1</I32>
              <S N="Genome">genome 3</S>
              <S N="State">Cut</S>
              <I32 N="Occupant">2</I32>
              <Nil N="Reason" />
              <Obj N="Islands" RefId="18">
                <TNRef RefId="1" />
                <LST>
                  <Ref RefId="7" />
                </LST>
              </Obj>
            </Props>
            <MS>
              <MS N="SerializedRegions">
                <Ref N="Heading" RefId="5" />
                <Obj N="Places" RefId="19">
                  <TNRef RefId="4" />
                  <LST>
                    <Ref RefId="7" />
                  </LST>
                </Obj>
              </MS>
            </MS>
          </Obj>
          <Obj RefId="20">
            <TNRef RefId="7" />
            <ToString>genome 4:Unknown</ToString>
            <Props>
              <I32 N="Site">1</I32>
              <S N="Genome">genome 4</S>
              <S N="State">Unknown</S>
              <Nil N="Occupant" />
              <S N="Reason">a contig ends here</S>
              <Obj N="Islands" RefId="21">
                <TNRef RefId="1" />
                <LST />
              </Obj>
            </Props>
            <MS>
              <MS N="SerializedRegions">
                <Ref N="Heading" RefId="5" />
                <Ref N="Places" RefId="16" />
              </MS>
            </MS>
          </Obj>
        </LST>
      </Obj>
    </Props>
    <MS>
      <MS N="SerializedRegions">
        <S N="Form">3:H4sIAAAAAAAAA2NgYWBg4EhPzcvPTVUwhDGMYAxjGMMEpI4RBBgYGNgZGBj+////nwEkxsDAwATFIDYIgORhoPj2+b4U5/n2rjFL0wz+TrJHkgIDmPid2buqvBRW2iP0MsLthrOM4CxjOMsQAPERup3DAAAA 3:H4sIAAAAAAAAA62STU7EMAyF7ccwitAg4Aa9Qn46MweAJSdg5ZgKsaAsGImDcQEklhyHJYuilIb+TBcjwFIkO3Ve/L6GL2K1e66qutBQSH1baGmIiCCWII4gniCBEC0hOkL0hBjMzefl+dXq7OPk5frt9L1+XT7d76rCMtMkkhrEQhzEQwKiRXSIHjGMGhc54VFFyHs87oAGaEgptISW7df+/pQszF1VPz5UhW3rtLX67rK5bZXFD1xN0zTpDNRCHdSnMYb20ixr6Aa6bbWhlqGOoZ7TvBDLEMcQz5DA0JKha4ZuGLqd4tvjuRdH3cpuegbLtkix7PW45TnDyP0wMhNG5gAmZspkwMHMcvhP393EXYWBz+Qes379r/3mMyO/g2c97zdaRnSM6Hn69P/o9zj/55R0armzU/4CmgPZW+cDAAA= 3:H4sIAAAAAAAAA6WQSw7CMAxEPaMuuuAQXMFJ2nId26pYAfdfFaUqBYoAIUb2wvIneUOKSNMex/PlNO5VBHPITkQEUFlUa/yQ0zRNdYehjMTIjEJTWqJlWmF0jJ4xMA7zbYaCkcDIYBTQFLQEWgatgNGB0YMxgHGQjeqbn9UsKXe6hw4A3LqrHXm1o93YUetvFtSZJ3xXeqJnepn3X5BdQU+gZ9DLf4jLj98gXgFk945I9wEAAA==</S>
      </MS>
    </MS>
  </Obj>
</Objs>