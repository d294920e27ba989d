<Order><id>7</id><lines><Line sku="A1"><count>2</count></Line></lines></Order>
