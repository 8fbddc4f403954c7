namespace Microtube.Hydraulics.Csv;

/// <summary>
/// The columns of makers' and suppliers' sheets. They are kept apart from the others, so that a heading such as "Name"
/// or "Price" means nothing in any other table.
/// </summary>
internal static class EquipmentKinds
{
    public static IReadOnlyDictionary<CsvColumn, ColumnKind> All { get; } =
        new Dictionary<CsvColumn, ColumnKind>
        {
            [CsvColumn.FlowPerLength] = new(
                "Flow per length",
                UnitTable.FlowPerLength,
                "flow,flow rate,tape flow,specific flow,discharge,discharge rate,vazao,caudal,q"
            )
            {
                IsLastResort = true,
            },
            [CsvColumn.PipeName] = new(
                "Name",
                UnitTable.None,
                "pipe,pipe name,product,description,descricao,descripcion,nome,nombre"
            ),
            [CsvColumn.OuterDiameter] = new(
                "Outer diameter",
                UnitTable.Length,
                "outside diameter,external diameter,od,diametro externo,diametro exterior"
            ),
            [CsvColumn.Wall] = new(
                "Wall",
                UnitTable.Length,
                "wall thickness,min wall,minimum wall,thickness,espessura,espesor"
            ),
            [CsvColumn.PressureRating] = new(
                "Pressure rating",
                UnitTable.Pressure,
                "rating,pn,nominal pressure,rated pressure,working pressure,max pressure,maximum pressure,pressure,pressao nominal,presion nominal"
            ),
            [CsvColumn.Price] = new("Price", UnitTable.Price, "unit price,cost,preco,precio"),
            [CsvColumn.RollPrice] = new(
                "Roll price",
                UnitTable.RollPrice,
                "coil price,roll cost,preco do rolo,precio del rollo",
                "price,cost,preco,precio"
            ),
            [CsvColumn.RollLength] = new(
                "Roll length",
                UnitTable.Length,
                "roll,coil,coil length,roll size,stick length,rolo,rollo",
                "length"
            ),
        };

    /// <summary>Whether a column's empty cell says that the row has no such value.</summary>
    public static bool IsOptional(CsvColumn column) => column is CsvColumn.PressureRating or CsvColumn.RollLength;
}
