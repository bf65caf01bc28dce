using System.Text.Json;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Microsoft.AspNetCore.Mvc.Rendering;

public record Item(int? Id, int Product, int Quantity);

public record Order(string Customer, string Reference, List<Item> Items);

public class IndexModel(IConfiguration settings) : PageModel
{
    static readonly int[] Stock = [40, 3, 12, 5];
    readonly string path = Path.Join(settings["DATA_DIR"], "order.json");

    public IEnumerable<SelectListItem> Products { get; } = new[] { "Green tea", "Teapot", "Cup", "Whisk" }
        .Select((name, index) => new SelectListItem(name, $"{index + 1}"));

    [BindProperty]
    public Order Order { get; set; } = null!;

    public string? Error(string name) => ModelState[name]?.Errors.FirstOrDefault()?.ErrorMessage;

    public void OnGet() =>
        Order = JsonSerializer.Deserialize<Order>(System.IO.File.ReadAllText(path), JsonSerializerOptions.Web)!;

    public IActionResult OnPost()
    {
        if (Order.Reference == "A-200")
            ModelState.AddModelError("Order.Reference", "Another order has this reference.");
        foreach (var (index, item) in Order.Items.Index())
            if (Stock.ElementAtOrDefault(item.Product - 1) is var stock && item.Quantity > stock)
                ModelState.AddModelError($"Order.Items[{index}].Quantity", $"We have only {stock}.");
        if (!ModelState.IsValid) return Page();

        System.IO.File.WriteAllText(path, JsonSerializer.Serialize(Order, JsonSerializerOptions.Web));
        return RedirectToPage();
    }
}
