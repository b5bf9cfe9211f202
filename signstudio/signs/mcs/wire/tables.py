"""Which commands each revision of the protocol has."""

from collections.abc import Mapping

from signstudio.signs.mcs.wire import controls, status, storage, texts, transfer
from signstudio.signs.mcs.wire.command import Query, Reply, Request, table_of

RequestTable = Mapping[bytes, type[Request]]

REQUESTS_2_0: RequestTable = table_of(
    [
        texts.WriteText,
        texts.WriteVariable,
        controls.SetTime,
        controls.SetDate,
        controls.SetSequence,
        controls.Beep,
        controls.SetAddress,
        controls.PowerOff,
        controls.PowerOn,
        controls.Restart,
        storage.ClearMemory,
        storage.SetMemory,
        storage.Allocate,
        storage.WriteFile,
        storage.ReadMemory,
        storage.ReadFile,
        storage.ListFiles,
        status.ReadTime,
        status.ReadDate,
        status.ReadVersion,
        status.ReadAddress,
    ]
)

REQUESTS: RequestTable = table_of(
    [
        *REQUESTS_2_0.values(),
        texts.WriteTextQuietly,
        texts.WriteScript,
        controls.QuickRestart,
        controls.InitStopwatch,
        controls.StartStopwatch,
        controls.StopStopwatch,
        controls.SetOutputs,
        controls.Configure,
        controls.ConfigureBefore32,
        storage.ReadScanBoard,
        storage.WriteScanBoard,
        status.ReadSensors,
        status.ReadFanSpeeds,
        status.ReadBoxTemperature,
        status.ReadBoxVoltages,
        status.ReadFpgaVersion,
        transfer.Open,
        transfer.Close,
        transfer.ReadChunk,
        transfer.WriteChunk,
    ]
)

REPLIES: Mapping[bytes, type[Reply]] = {
    code: kind.reply_type for code, kind in REQUESTS.items() if issubclass(kind, Query)
}
