# Adds `form.x_input :customer` and the like, which write a tag with its name, label, value and error.
class TagwrightFormBuilder < ActionView::Helpers::FormBuilder
  def x_input(attribute, **options)
    x_tag "x-input", attribute, value: object.read_attribute_before_type_cast(attribute.to_s), **options
  end

  def x_select(attribute, choices, **options)
    x_tag "x-select", attribute, @template.options_for_select(choices, object[attribute]), **options
  end

  def x_radio_group(attribute, choices, **options)
    radios = choices.map { |label, value| @template.content_tag("x-radio", label, value: value) }
    x_tag "x-radio-group", attribute, @template.safe_join(radios), value: object[attribute], **options
  end

  # As with `check_box`, the hidden input sends 0 when the box is not ticked.
  def x_checkbox(attribute, **options)
    label = object.class.human_attribute_name(attribute)
    hidden_field(attribute, value: 0, id: nil) +
      x_tag("x-checkbox", attribute, label, label: nil, value: 1, checked: object[attribute], **options)
  end

  # Rails files the errors of `product_id` under `product`.
  def error(attribute)
    object.errors[attribute.to_s.delete_suffix("_id")].join(" ").presence
  end

  private

  def x_tag(tag, attribute, content = nil, **options)
    @template.content_tag tag, content, {
      name: "#{object_name}[#{attribute}]",
      label: object.class.human_attribute_name(attribute),
      error: error(attribute),
      **options
    }
  end
end
