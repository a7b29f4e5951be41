<EtherCATInfo><Vendor><Id>#x402</Id><Name>Acme</Name></Vendor><Descriptions><Devices>
<Device><Type ProductCode="4" RevisionNo="1">Servo</Type><Name>Servo</Name>
  <Sm StartAddress="#x1000" DefaultSize="128" ControlByte="#x26">MBoxOut</Sm><Sm StartAddress="#x1080" DefaultSize="128" ControlByte="#x22">MBoxIn</Sm>
  <Sm StartAddress="#x1100" ControlByte="#x64">Outputs</Sm><Sm StartAddress="#x1400" ControlByte="#x20">Inputs</Sm>
  <RxPdo Sm="2"><Index>#x1600</Index><Name>Command</Name>
    <Entry><Index>#x6040</Index><SubIndex>0</SubIndex><BitLen>16</BitLen><Name>Controlword</Name><DataType>UINT</DataType></Entry>
  </RxPdo>
  <RxPdo Fixed="1"><Index>#x1701</Index><Name>Position command</Name>
    <Entry><Index>#x6040</Index><SubIndex>0</SubIndex><BitLen>16</BitLen><Name>Controlword</Name><DataType>UINT</DataType></Entry>
    <Entry><Index>#x607A</Index><SubIndex>0</SubIndex><BitLen>32</BitLen><Name>Target position</Name><DataType>DINT</DataType></Entry>
  </RxPdo>
  <TxPdo Sm="3"><Index>#x1A00</Index><Name>State</Name>
    <Entry><Index>#x6041</Index><SubIndex>0</SubIndex><BitLen>16</BitLen><Name>Statusword</Name><DataType>UINT</DataType></Entry>
  </TxPdo>
  <Mailbox><CoE PdoAssign="1" PdoConfig="1"/></Mailbox>
  <Dc><OpMode><Name>DC</Name><AssignActivate>#x300</AssignActivate></OpMode></Dc>
</Device>
</Devices></Descriptions></EtherCATInfo>
